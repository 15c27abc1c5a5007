import { t } from 'i18next';
import type { Dispose } from '#shared/emitter.ts';
import type { Command } from '#shell/commands/command.ts';
import type { Shell } from '#shell/shell.ts';
import { HISTORY_PATH } from '../paths.ts';
import { historyCommands, IMPORT_KEY } from './history-commands.tsx';
import { HistoryView } from './history-view.tsx';

const menuPath = '/global/audience/imports';

export function historyModule(shell: Shell, importCommand: Command): Dispose[] {
  const commands = historyCommands(shell);
  return [
    shell.stores.create('sitedeck.imports', 'sitedeck.imports.problems', 'sitedeck.imports.undoplans'),
    shell.commands.register(IMPORT_KEY, commands.undo, commands.saveProblems, commands.close),
    shell.menu.add({ path: menuPath, textKey: 'people:history.title', url: HISTORY_PATH, sortIndex: 500 }),
    shell.views.add({
      path: HISTORY_PATH,
      menuPath,
      title: () => t('people:history.title'),
      component: () => <HistoryView commands={commands} importCommand={importCommand} />,
      permission: 'audience.read',
      shortcut: 'g i',
    }),
  ];
}
