import { t } from 'i18next';
import { FileCheck, FileLock } from 'lucide-react';
import { fileNameOf } from '#shared/files.ts';
import { Command } from '#shell/commands/command.ts';
import type { FileOpener } from '#shell/files/file-opening.ts';
import type { Shell } from '#shell/shell.ts';
import { notifySuccess } from '#shell/ui/notices.tsx';
import { reviewInstall } from '../plan/review.tsx';

export function lockCommands(shell: Shell) {
  const { user } = shell;
  const lockOpener: FileOpener = {
    label: () => t('addons:lock.fileKind'),
    extensions: ['lock'],
    permission: 'addons.write',
    open: (lock) => reviewInstall(shell, fileNameOf(lock), { lock }),
  };

  return {
    lockOpener,

    saveLock: new Command({
      id: 'addons.saveLock',
      label: () => t('addons:lock.save'),
      icon: FileLock,
      dependsOn: [user],
      isAvailable: () => user.can('addons.read'),
      async execute() {
        const saved = await shell.host.saveFile('addons.lock', (target) =>
          shell.call('addons.lock', { target }),
        );
        if (saved) notifySuccess(t('addons:lock.saved', { count: saved.packages }));
      },
    }),

    reproduce: new Command({
      id: 'addons.reproduce',
      label: () => t('addons:lock.reproduce'),
      icon: FileCheck,
      dependsOn: [user],
      isAvailable: () => user.can('addons.write'),
      execute: () => void shell.files.choose(lockOpener),
    }),
  };
}
