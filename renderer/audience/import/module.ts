import { CommandKeys } from '#shell/commands/command-registry.ts';
import type { ShellModule } from '#shell/shell.ts';
import type texts from '../../../resources/locales/en/import.json';
import { importCommand } from './import-command.ts';
import { audienceFileOpener } from './import-file.tsx';

declare module '#shell/i18n/namespaces.ts' {
  interface Namespaces {
    import: typeof texts;
  }
}

export const importModule: ShellModule = (shell) => [
  shell.files.openers.add(audienceFileOpener(shell)),
  shell.commands.register(CommandKeys.fileMenu, importCommand(shell)),
];
