import { t } from 'i18next';
import { FolderOpen } from 'lucide-react';
import { Command } from '../commands/command.ts';
import type { FileOpening } from './file-opening.ts';

export function openFileCommand(files: FileOpening): Command {
  return new Command({
    id: 'shell.openFile',
    label: () => t('files.open'),
    icon: FolderOpen,
    shortcut: 'mod+o',
    dependsOn: [files.openers],
    isAvailable: () => files.usableOpeners().length > 0,
    // Not awaited: another file can be opened while a long import runs.
    execute: () => void files.choose(),
  });
}
