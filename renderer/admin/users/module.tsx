import { t } from 'i18next';
import { lazy } from 'react';
import { MenuPaths, SortIndex } from '#shared/menu.ts';
import { CommandKeys } from '#shell/commands/command-registry.ts';
import type { ShellModule } from '#shell/shell.ts';
import type texts from '../../../resources/locales/en/users.json';
import { accountCommands } from './account-commands.tsx';
import { USERS_PATH, userCommands } from './commands.tsx';

declare module '#shell/i18n/namespaces.ts' {
  interface Namespaces {
    users: typeof texts;
  }
}

const UsersView = lazy(async () => ({ default: (await import('./users-view.tsx')).UsersView }));

const MENU_PATH = '/global/admin/users';

export const usersModule: ShellModule = (shell) => {
  const commands = userCommands(shell);
  const own = shell.host.session ? accountCommands(shell, shell.host.session) : [];
  return [
    shell.stores.create(
      'sitedeck.users',
      'sitedeck.roles',
      'sitedeck.grantees',
      'sitedeck.signins',
      'sitedeck.account.signins',
    ),
    shell.commands.register(
      CommandKeys.general,
      commands.addUser,
      commands.addRole,
      ...own.map(({ command }) => command),
    ),
    shell.menu.add(
      { path: MENU_PATH, textKey: 'users:title', url: USERS_PATH, sortIndex: 110 },
      ...own.map(({ command: { id }, textKey }, index) => ({
        path: `${MenuPaths.user}/${id}`,
        textKey,
        command: id,
        sortIndex: SortIndex.last + index,
      })),
    ),
    shell.views.add({
      path: USERS_PATH,
      menuPath: MENU_PATH,
      title: () => t('users:title'),
      component: () => <UsersView commands={commands} />,
      permission: 'users.manage',
    }),
  ];
};
