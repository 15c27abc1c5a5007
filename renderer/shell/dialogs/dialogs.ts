import type { ReactNode } from 'react';
import { Registry } from '../registry.ts';

interface OpenDialog {
  id: number;
  content: ReactNode;
}

/** Lets a command, which lives outside React, show a dialog and wait for its answer. */
export class Dialogs {
  readonly stack = new Registry<OpenDialog>();
  #lastId = 0;

  get isOpen(): boolean {
    return this.stack.all().length > 0;
  }

  /** Resolves with what `close` is given, or with undefined if the dialog was dismissed. */
  open<Result = void>(render: (close: (result?: Result) => void) => ReactNode): Promise<Result | undefined> {
    const opener = document.activeElement;
    return new Promise((resolve) => {
      const close = (result?: Result): void => {
        remove();
        // After React has taken the dialog away, and only if nothing else has claimed the focus.
        setTimeout(() => {
          if (document.activeElement === document.body && opener instanceof HTMLElement) opener.focus();
          resolve(result);
        });
      };
      const remove = this.stack.add({ id: ++this.#lastId, content: render(close) });
    });
  }
}
