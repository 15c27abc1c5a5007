import type { ShellModule } from '#shell/shell.ts';

export const backupModule: ShellModule = (shell) => [shell.stores.create('sitedeck.backup.status')];
