import { t } from 'i18next';
import { Upload } from 'lucide-react';
import { Command } from '#shell/commands/command.ts';
import type { Shell } from '#shell/shell.ts';
import { audienceFileOpener } from './import-file.tsx';

export function importCommand(shell: Shell): Command {
  const opener = audienceFileOpener(shell);
  return new Command({
    id: 'audience.import',
    label: () => t('import:command'),
    icon: Upload,
    dependsOn: [shell.user],
    isAvailable: () => shell.user.can(opener.permission),
    execute: () => void shell.files.choose(opener),
  });
}
