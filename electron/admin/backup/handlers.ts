import { randomUUID } from 'node:crypto';
import type { Belongings } from '#core/belongings.ts';
import { explainSystemError } from '#core/failures.ts';
import type { Handlers } from '#core/feature.ts';
import type { InputFile } from '#core/files/input-file.ts';
import type { Workspace } from '#core/workspace.ts';
import type { WorkspaceHost } from '#core/workspace-host.ts';
import type { Restored, UnpackedBackup } from '#shared/admin/backup.ts';
import type { backupChannels } from '#shared/channels/backup.ts';
import { pageOf } from '#shared/channels/channel.ts';
import { findDamage, type Standard } from '../check/check.ts';
import { bytesAt, deleteKept, listKept, requireKept } from './kept.ts';
import { withKeptFile } from './kept-file.ts';
import { lastBackupTime, noteBackup } from './last-backup.ts';
import { discardUnpacked, putInPlace, requireUnpacked, unpackBackup, verifyBackup } from './restore.ts';
import { writeBackup } from './write-backup.ts';

export function backupHandlers(
  workspace: Workspace,
  host: WorkspaceHost,
  standard: Standard,
  belongings: Belongings,
): Handlers<typeof backupChannels> {
  const { paths } = workspace;
  return {
    'backup.status': () => pageOf([{ id: 'current', lastBackupAt: lastBackupTime(paths) }]),

    'backup.create'({ target }, call) {
      const file = call.createFile(target, () => {
        try {
          noteBackup(paths, call.now.toISOString());
        } catch (error) {
          // A workspace that is read-only or on a full disk needs its backup most.
          if (!explainSystemError(error)) throw error;
        }
      });
      return writeBackup(file, { workspace, belongings, now: call.now, supervisor: call });
    },

    'backup.unpack'({ source: named }, call) {
      async function unpack(file: InputFile): Promise<UnpackedBackup> {
        const source = { file, migrations: standard.migrations, supervisor: call };
        if (call.dryRun) return { id: randomUUID(), ...(await verifyBackup(source)) };
        return unpackBackup(paths, source, { actor: call.caller.name, now: call.now });
      }
      return 'kept' in named
        ? withKeptFile(paths, named.kept, { belongings, supervisor: call }, unpack)
        : unpack(call.openFile(named));
    },

    async 'backup.restore'({ id, cancelJobs }, { now, dryRun }) {
      let restored: Restored = { keptIn: null };
      requireUnpacked(paths, id);
      async function whileClosed(): Promise<void> {
        restored = await putInPlace(paths, id, belongings, now);
      }
      if (!dryRun) await host.reopen({ cancelJobs, whileClosed });
      return restored;
    },

    'backup.discard'({ id }, { dryRun }) {
      if (!dryRun) discardUnpacked(paths, id);
      return { id };
    },

    'backup.kept': () => pageOf(listKept(paths).map((kept) => ({ ...kept, bytes: bytesAt(kept.path) }))),

    'backup.deleteKept'({ name }, { dryRun }) {
      const kept = requireKept(paths, name);
      if (!dryRun) deleteKept(paths, kept);
      return { name };
    },

    'workspace.check': (_, call) => findDamage(paths, standard, call),
  };
}
