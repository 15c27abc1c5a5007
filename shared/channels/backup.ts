import { z } from 'zod';
import type { BackupStatus } from '../admin/backup.ts';
import type { CheckReport } from '../admin/check.ts';
import { channel, type Page, returns } from './channel.ts';

const permission = 'workspace.manage';

export const backupChannels = {
  'backup.status': channel({ input: z.object({}), output: returns<Page<BackupStatus>>(), permission }),
  'workspace.check': channel({
    input: z.object({}),
    output: returns<CheckReport>(),
    permission,
    runs: 'job',
  }),
};
