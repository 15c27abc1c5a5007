import type { BackupSummary, Restored } from '#shared/admin/backup.ts';
import type { CheckReport } from '#shared/admin/check.ts';
import { addonsBelongings } from '../../addons/belongings.ts';
import { addonsInspections } from '../../addons/inspections.ts';
import { backUpBeforeUpgrade } from '../../admin/backup/before-upgrade.ts';
import { throughGate } from '../../admin/backup/gate.ts';
import { discardAbandoned } from '../../admin/backup/restore.ts';
import { type RestoreOrder, restoreAtOnce } from '../../admin/backup/restore-at-once.ts';
import { findDamage, type Standard } from '../../admin/check/check.ts';
import { audienceInspections } from '../../audience/inspections.ts';
import { contentInspections } from '../../content/check/inspections.ts';
import { usedBlobs } from '../../content/repository/files.ts';
import type { Belongings } from '../belongings.ts';
import { systemClock } from '../clock.ts';
import type { Supervisor } from '../inspection.ts';
import { openWorkspace, type Workspace, workspacePaths } from '../workspace.ts';
import { migrations } from './migrations.ts';
import { isUnchangedSample } from './sample-state.ts';

export const standard: Standard = {
  migrations,
  inspections: [...contentInspections, ...audienceInspections, ...addonsInspections],
};

export const belongings: Belongings = {
  ...addonsBelongings,
  media: (site) => new Map([...usedBlobs(site)].map((hash) => [`blobs/${hash.slice(0, 2)}/${hash}`, hash])),
};

/** How a process opens a workspace: after any restore has ended, and with a backup before an upgrade. */
export function openSafely(folder: string): Promise<Workspace> {
  const paths = workspacePaths(folder);
  return throughGate(paths, () => {
    discardAbandoned(paths);
    return openWorkspace(folder, migrations, async (outdated) => {
      const goal = `${migrations.site.length}.${migrations.audience.length}`;
      if (!isUnchangedSample(outdated)) await backUpBeforeUpgrade(outdated, belongings, systemClock(), goal);
    });
  });
}

export async function checkWorkspace(folder: string, supervisor: Supervisor): Promise<CheckReport> {
  const paths = workspacePaths(folder);
  // A restore that was cut off is no damage, and passing the gate ends it.
  await throughGate(paths, async () => {});
  return findDamage(paths, standard, supervisor);
}

export function restoreWorkspace(folder: string, order: RestoreOrder): Promise<BackupSummary & Restored> {
  return restoreAtOnce(workspacePaths(folder), order, migrations, belongings);
}
