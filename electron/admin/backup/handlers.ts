import type { Handlers } from '#core/feature.ts';
import type { WorkspacePaths } from '#core/workspace.ts';
import type { backupChannels } from '#shared/channels/backup.ts';
import { pageOf } from '#shared/channels/channel.ts';
import { findDamage, type Standard } from '../check/check.ts';
import { lastBackupTime } from './last-backup.ts';

export function backupHandlers(paths: WorkspacePaths, standard: Standard): Handlers<typeof backupChannels> {
  return {
    'backup.status': () => pageOf([{ id: 'current', lastBackupAt: lastBackupTime(paths) }]),
    'workspace.check': (_, call) => findDamage(paths, standard, call),
  };
}
