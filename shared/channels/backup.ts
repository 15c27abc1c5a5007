import { z } from 'zod';
import type { BackupStatus, BackupSummary, KeptCopy, Restored, UnpackedBackup } from '../admin/backup.ts';
import type { CheckReport } from '../admin/check.ts';
import { fileRefSchema, fileTargetSchema } from '../files.ts';
import { channel, type Page, returns } from './channel.ts';

const permission = 'workspace.backup';
const nothing = z.object({});
const name = z.string().min(1).max(255);
const id = z.uuid();

export const backupChannels = {
  'backup.status': channel({ input: nothing, output: returns<Page<BackupStatus>>(), permission }),
  'backup.create': channel({
    input: z.object({ target: fileTargetSchema }),
    output: returns<BackupSummary>(),
    permission,
    runs: 'job',
    changes: ['sitedeck.backup.status'],
  }),

  /** The first half of a restore. It checks a file, or the kept copy of that name, and changes nothing. */
  'backup.unpack': channel({
    input: z.object({ source: z.union([fileRefSchema, z.strictObject({ kept: name })]) }),
    output: returns<UnpackedBackup>(),
    permission,
    runs: 'job',
  }),
  'backup.restore': channel({
    input: z.object({ id, cancelJobs: z.boolean().optional() }),
    output: returns<Restored>(),
    permission,
    reopens: true,
  }),
  'backup.discard': channel({
    input: z.object({ id }),
    output: returns<{ id: string }>(),
    permission,
    runs: 'query',
  }),

  'backup.kept': channel({ input: nothing, output: returns<Page<KeptCopy>>(), permission, runs: 'query' }),
  'backup.deleteKept': channel({
    input: z.object({ name }),
    output: returns<{ name: string }>(),
    permission,
    runs: 'job',
    changes: ['sitedeck.backup.kept'],
  }),

  'workspace.check': channel({ input: nothing, output: returns<CheckReport>(), permission, runs: 'job' }),
};
