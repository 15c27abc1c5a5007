import { Registry } from '../registry.ts';

/** Edits that only this page has. */
export interface UnsavedEdits {
  exist(): boolean;
  /** For edits that save themselves: tries now. */
  save?(): Promise<unknown>;
  /** Kept in `sessionStorage`, so that only a change of workspace loses them. */
  survivesReload?: true;
}

/** What would be lost with the page. Modules add theirs, and the user is asked before it goes. */
export class UnsavedWork extends Registry<UnsavedEdits> {
  #isGivenUp = false;

  constructor(window: Pick<Window, 'addEventListener'>) {
    super();
    window.addEventListener('beforeunload', (event) => {
      if (this.#isGivenUp || !this.all().some((edits) => !edits.survivesReload && edits.exist())) return;
      void this.save();
      event.preventDefault();
    });
  }

  /** Saves what can be saved, and answers whether that was all. */
  async save(): Promise<boolean> {
    await Promise.allSettled(this.all().map((edits) => edits.save?.()));
    return !this.all().some((edits) => edits.exist());
  }

  giveUp(): void {
    this.#isGivenUp = true;
  }
}
