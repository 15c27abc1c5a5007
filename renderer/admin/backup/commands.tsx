import { t } from 'i18next';
import { Archive, ArchiveRestore, Stethoscope, Trash2 } from 'lucide-react';
import type { KeptCopy } from '#shared/admin/backup.ts';
import type { ChannelInput } from '#shared/channels/index.ts';
import { safeFileName } from '#shared/files.ts';
import { Command } from '#shell/commands/command.ts';
import { formatDateTime } from '#shell/i18n/format.ts';
import type { Shell } from '#shell/shell.ts';
import { notifySuccess } from '#shell/ui/notices.tsx';
import { reopenWorkspace } from '#shell/workspace/reopen.tsx';
import { CheckDialog, DeleteKeptDialog, LeftOutDialog, RestoreDialog } from './dialogs.tsx';

export const BACKUP_PATH = '/admin/backup';

export interface WithCommands {
  commands: ReturnType<typeof backupCommands>;
}

/** Each runs as a job, so the top bar shows its progress and can cancel it. */
export function backupCommands(shell: Shell) {
  const { call, dialogs, files, host, stores, user } = shell;
  const managing = { dependsOn: [user], isAvailable: () => user.can('workspace.backup') };
  const timeOf = (kept?: KeptCopy) => ({ time: kept && formatDateTime(kept.madeAt) });

  async function restore(source: ChannelInput<'backup.unpack'>['source']): Promise<void> {
    const backup = await call('backup.unpack', { source });
    const { id } = backup;
    const confirm = (): Promise<void> =>
      reopenWorkspace(
        shell,
        (options) => call('backup.restore', { id, ...options }),
        `${BACKUP_PATH}?restored`,
      );
    // A restore loads the page afresh, so the dialog closes only if the user backs out.
    await dialogs.open((close) => <RestoreDialog backup={backup} onConfirm={confirm} onClose={close} />);
    await call('backup.discard', { id });
  }

  return {
    backUp: new Command({
      ...managing,
      id: 'admin.backUp',
      label: () => t('backup:create.command'),
      icon: Archive,
      async execute() {
        const { name } = await stores.get('sitedeck.workspace').get('current');
        const fileName = safeFileName(`${name} ${new Date().toISOString().slice(0, 10)}.sitedeck.zip`);
        await shell.unsaved.save();
        const made = await host.saveFile(fileName, (target) => call('backup.create', { target }));
        if (made?.leftOut.length) void dialogs.open((close) => <LeftOutDialog {...made} onClose={close} />);
        else if (made) notifySuccess(t('backup:create.done'));
      },
    }),
    restoreFile: new Command({
      ...managing,
      id: 'admin.restore',
      label: () => t('backup:restore.command'),
      icon: ArchiveRestore,
      async execute() {
        const [file] = await host.chooseFiles([{ name: t('backup:restore.fileKind'), extensions: ['zip'] }]);
        if (file) await restore(await files.upload(file));
      },
    }),
    check: new Command({
      ...managing,
      id: 'admin.check',
      label: () => t('backup:check.command'),
      icon: Stethoscope,
      async execute() {
        const { problems } = await call('workspace.check', {});
        void dialogs.open((close) => <CheckDialog problems={problems} onClose={close} />);
      },
    }),
    restoreKept: new Command<KeptCopy>({
      id: 'admin.restoreKept',
      label: (kept) => t('backup:kept.restore', timeOf(kept)),
      icon: ArchiveRestore,
      execute: ({ name }) => restore({ kept: name }),
    }),
    deleteKept: new Command<KeptCopy>({
      id: 'admin.deleteKept',
      label: (kept) => t('backup:kept.delete', timeOf(kept)),
      icon: Trash2,
      execute: (kept) => void dialogs.open((close) => <DeleteKeptDialog kept={kept} onClose={close} />),
    }),
  };
}
