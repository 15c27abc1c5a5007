import { t } from 'i18next';
import type { FileOpener } from '#shell/files/file-opening.ts';
import type { Shell } from '#shell/shell.ts';
import { Wizard } from './wizard.tsx';

export function audienceFileOpener(shell: Shell): FileOpener {
  return {
    label: () => t('import:files'),
    extensions: ['csv', 'tsv', 'txt', 'xlsx', 'json', 'jsonl', 'ndjson', 'zip', 'gz'],
    permission: 'audience.write',
    open: (file) => shell.dialogs.open((close) => <Wizard file={file} onClose={() => close()} />),
  };
}
