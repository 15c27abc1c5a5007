import { t } from 'i18next';
import { CommandKeys } from '#shell/commands/command-registry.ts';
import type { ShellModule } from '#shell/shell.ts';
import { ApiView } from './api-view.tsx';
import { API_PATH, apiCommands } from './commands.tsx';

const MENU_PATH = '/global/admin/api';

export const apiModule: ShellModule = (shell) => {
  const commands = apiCommands(shell);
  return [
    shell.stores.create(
      'sitedeck.api.keys',
      'sitedeck.api.origins',
      'sitedeck.api.desktop',
      'sitedeck.api.status',
    ),
    shell.commands.register(CommandKeys.general, ...Object.values(commands.general)),
    shell.menu.add({ path: MENU_PATH, textKey: 'admin:api.title', url: API_PATH, sortIndex: 150 }),
    shell.views.add({
      path: API_PATH,
      menuPath: MENU_PATH,
      title: () => t('admin:api.title'),
      component: () => <ApiView commands={commands} />,
      permission: 'workspace.manage',
    }),
  ];
};
