import { t } from 'i18next';
import { Download, Undo2, X } from 'lucide-react';
import type { PastImport } from '#shared/audience/history.ts';
import { Command } from '#shell/commands/command.ts';
import type { Shell } from '#shell/shell.ts';
import { notifySuccess } from '#shell/ui/notices.tsx';
import { IMPORT_PARAM } from '../paths.ts';
import { UndoDialog } from './undo-dialog.tsx';

/** The key of the commands whose model is the import that is open. */
export const IMPORT_KEY = 'sitedeck.audience.pastImport';

export function historyCommands(shell: Shell) {
  const { router, dialogs, user } = shell;
  return {
    open: new Command<PastImport>({
      id: 'audience.openImport',
      label: () => t('people:history.open'),
      execute: ({ importId }) => router.setParams({ [IMPORT_PARAM]: String(importId) }),
    }),
    close: new Command<PastImport>({
      id: 'audience.closeImport',
      label: () => t('people:history.close'),
      icon: X,
      shortcut: 'escape',
      isAvailable: (past) => past !== undefined,
      execute() {
        document.querySelector<HTMLElement>('main [aria-current=true] button')?.focus();
        router.setParams({ [IMPORT_PARAM]: null });
      },
    }),
    undo: new Command<PastImport>({
      id: 'audience.undoImport',
      label: () => t('people:undo.command'),
      icon: Undo2,
      dependsOn: [user],
      isAvailable: (past) => past?.undoneAt === null && user.can('audience.write'),
      execute: (past) => void dialogs.open((close) => <UndoDialog past={past} onClose={close} />),
    }),
    saveProblems: new Command<PastImport>({
      id: 'audience.saveImportProblems',
      label: () => t('people:history.saveProblems'),
      icon: Download,
      isAvailable: (past) => past !== undefined && past.problemCount > 0,
      async execute({ importId }) {
        const saved = await shell.host.saveFile(t('people:history.problemsFile', { importId }), (target) =>
          shell.call('imports.saveProblems', { importId, target }),
        );
        if (saved)
          notifySuccess(
            [t('people:history.savedProblems', { count: saved.count }), ...saved.warnings].join(' '),
          );
      },
    }),
  };
}

export interface WithCommands {
  commands: ReturnType<typeof historyCommands>;
}
