import { existsSync, readdirSync, rmdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Belongings } from '#core/belongings.ts';
import { placed } from '#core/failures.ts';
import type { InputFile } from '#core/files/input-file.ts';
import { claimScratch, sweepScratch } from '#core/files/scratch.ts';
import type { Supervisor } from '#core/inspection.ts';
import type { Migrations, WorkspacePaths } from '#core/workspace.ts';
import type { BackupSummary, Restored } from '#shared/admin/backup.ts';
import { CodedError } from '#shared/errors.ts';
import { systemUserName } from '../set-up.ts';
import { throughGate } from './gate.ts';
import { putInPlace, unpackBackup, verifyBackup } from './restore.ts';
import { requireClosed } from './vacancy.ts';

export interface RestoreOrder {
  file: InputFile;
  now: Date;
  dryRun: boolean;
  supervisor: Supervisor;
}

/** Both halves of a restore, for the command line: the folder need not exist, and is never opened. */
export async function restoreAtOnce(
  paths: WorkspacePaths,
  { file, now, dryRun, supervisor }: RestoreOrder,
  migrations: Migrations,
  belongings: Belongings,
): Promise<BackupSummary & Restored> {
  if (statSync(paths.root, { throwIfNoEntry: false })?.isDirectory() === false)
    throw new CodedError('conflict', `${paths.root} is a file, and a workspace is a folder.`);
  const source = { file, migrations, supervisor };
  if (dryRun) return { ...(await verifyBackup(source)), keptIn: null };

  await throughGate(paths, () => requireClosed(paths));
  const [isNew, hadNoCache] = [!existsSync(paths.root), !existsSync(paths.cache)];
  // An earlier try may have left as much as this one needs.
  sweepScratch(paths.cache);
  // No user has to confirm, so what is unpacked is abandoned as soon as this process dies.
  const scratch = claimScratch(paths.cache);
  const own = { ...paths, cache: scratch.path };
  try {
    const { id, ...summary } = await unpackBackup(own, source, { actor: systemUserName(), now });
    return { ...summary, ...(await putInPlace(own, id, belongings, now)) };
  } catch (error) {
    throw placed(error, paths.root);
  } finally {
    scratch.remove();
    if (hadNoCache) removeEmptyFolders(paths.cache);
    if (isNew && existsSync(paths.root) && readdirSync(paths.root).length === 0) rmdirSync(paths.root);
  }
}

function removeEmptyFolders(path: string): void {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return;
  for (const name of readdirSync(path)) removeEmptyFolders(join(path, name));
  if (readdirSync(path).length === 0) rmdirSync(path);
}
