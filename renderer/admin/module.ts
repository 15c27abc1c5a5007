import { t } from 'i18next';
import { MenuPaths, SortIndex } from '#shared/menu.ts';
import { CommandKeys } from '#shell/commands/command-registry.ts';
import type { ShellModule } from '#shell/shell.ts';
import type texts from '../../resources/locales/en/admin.json';
import { apiModule } from './api/module.tsx';
import { auditModule } from './audit/module.tsx';
import { backupModule } from './backup/module.tsx';
import { licencesModule } from './licences/module.ts';
import { renameWorkspaceCommand } from './rename-workspace.tsx';
import { SettingsView } from './settings-view.tsx';
import { usersModule } from './users/module.tsx';
import { WorkspaceView } from './workspace-view.tsx';

declare module '#shell/i18n/namespaces.ts' {
  interface Namespaces {
    admin: typeof texts;
  }
}

export const adminModule: ShellModule = (shell) => [
  ...usersModule(shell),
  ...apiModule(shell),
  ...backupModule(shell),
  ...auditModule(shell),
  ...licencesModule(shell),
  shell.stores.create('sitedeck.workspace.usage'),
  shell.commands.register(CommandKeys.general, renameWorkspaceCommand(shell)),

  shell.menu.add(
    {
      path: '/global/admin',
      textKey: 'admin:title',
      sortIndex: 400,
      permissions: ['workspace.manage', 'users.manage', 'audit.read'],
    },
    { path: '/global/admin/workspace', textKey: 'admin:workspace.title', url: '/admin', sortIndex: 100 },
    {
      path: '/global/admin/settings',
      textKey: 'admin:settings.title',
      url: '/admin/settings',
      sortIndex: 200,
    },
    {
      path: MenuPaths.userSettings,
      textKey: 'admin:settings.title',
      url: '/admin/settings',
      sortIndex: SortIndex.early,
    },
  ),

  shell.views.add(
    {
      path: '/admin',
      menuPath: '/global/admin/workspace',
      title: () => t('admin:workspace.title'),
      component: WorkspaceView,
      permission: 'workspace.manage',
      shortcut: 'g w',
    },
    {
      path: '/admin/settings',
      menuPath: '/global/admin/settings',
      title: () => t('admin:settings.title'),
      component: SettingsView,
      permission: 'console.use',
      shortcut: 'mod+,',
    },
  ),
];
