import { t } from 'i18next';
import { lazy } from 'react';
import { CommandKeys } from '#shell/commands/command-registry.ts';
import type { ShellModule } from '#shell/shell.ts';
import type texts from '../../../resources/locales/en/backup.json';
import { BACKUP_PATH, backupCommands } from './commands.tsx';
import { LastBackupCard } from './home-card.tsx';

const BackupView = lazy(async () => ({ default: (await import('./backup-view.tsx')).BackupView }));

declare module '#shell/i18n/namespaces.ts' {
  interface Namespaces {
    backup: typeof texts;
  }
}

const menuPath = '/global/admin/backup';

export const backupModule: ShellModule = (shell) => {
  const commands = backupCommands(shell);
  return [
    shell.stores.create('sitedeck.backup.status', 'sitedeck.backup.kept'),
    shell.commands.register(CommandKeys.general, commands.backUp, commands.restoreFile, commands.check),
    shell.home.parts.add({
      id: 'admin.backup',
      sortIndex: 400,
      permission: 'workspace.backup',
      component: () => <LastBackupCard commands={commands} />,
    }),
    shell.menu.add({ path: menuPath, textKey: 'backup:title', url: BACKUP_PATH, sortIndex: 130 }),
    shell.views.add({
      path: BACKUP_PATH,
      menuPath,
      title: () => t('backup:title'),
      component: () => <BackupView commands={commands} />,
      permission: 'workspace.backup',
    }),
  ];
};
