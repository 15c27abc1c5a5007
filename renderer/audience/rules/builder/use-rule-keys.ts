import { type DOMAttributes, useLayoutEffect, useMemo, useState } from 'react';
import { flushSync } from 'react-dom';
import { useCommandModel, useCommands } from '#shell/commands/hooks.ts';
import { isMac, strokeOf } from '#shell/commands/shortcuts.ts';
import { useShell } from '#shell/shell-context.ts';
import type { DraftEditor } from '../draft/draft-editor.ts';
import { RuleKeys } from '../rule-commands.tsx';
import { partModel } from './part-commands.ts';

/**
 * Shortcuts act on the part that last had the focus, and a command moves the focus to what it made.
 * Answers with the handlers for the element around the rules.
 */
export function useRuleKeys(editor: DraftEditor): DOMAttributes<HTMLElement> {
  const shell = useShell();
  const commands = useCommands(RuleKeys.part);
  const [focusedId, setFocusedId] = useState('');
  const model = useMemo(() => partModel(editor, focusedId), [editor, focusedId]);
  useCommandModel(RuleKeys.part, model);

  useLayoutEffect(() => {
    const id = editor.takeFocusRequest();
    const part = id && document.querySelector(`[data-part="${id}"]`);
    if (part) (part.querySelector<HTMLElement>('input, select') ?? part.querySelector('button'))?.focus();
  });

  return {
    onFocusCapture({ target }) {
      const id = target.closest<HTMLElement>('[data-part]')?.dataset.part;
      if (id) setFocusedId(id);
    },
    onKeyDownCapture(event) {
      const stroke = event.key && strokeOf(event, isMac());
      const command = commands.find(({ shortcut }) => shortcut === stroke);
      if (!command && stroke !== 'mod+s') return;
      // A value that is typed but not yet entered is on screen, so it counts. Its field takes it on blur.
      const field = event.target as HTMLElement;
      flushSync(() => field.blur());
      field.focus();
      if (!command) return;
      // An open list would take Enter and the arrows for itself, whatever is held down with them.
      event.preventDefault();
      event.stopPropagation();
      void shell.run(command);
    },
  };
}
