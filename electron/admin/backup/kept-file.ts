import { mkdirSync, writeFileSync } from 'node:fs';
import { connect } from '#core/database/database.ts';
import { hasBytes } from '#core/database/loss.ts';
import { type InputFile, inspectFile, invalidFile } from '#core/files/input-file.ts';
import { claimScratch } from '#core/files/scratch.ts';
import { type WorkspacePaths, workspacePaths } from '#core/workspace.ts';
import { requireKept } from './kept.ts';
import { type BackupOrder, writeBackup } from './write-backup.ts';

/** A kept copy as a backup file. A kept folder is backed up for the occasion, so that it stays as it is. */
export async function withKeptFile<Result>(
  paths: WorkspacePaths,
  name: string,
  order: Pick<BackupOrder, 'belongings' | 'supervisor'>,
  use: (file: InputFile) => Promise<Result>,
): Promise<Result> {
  const { reason, path, madeAt } = requireKept(paths, name);
  if (reason === 'upgrade') return use(inspectFile(path, name));

  // Scratch files are noted in the cache of the workspace that is in use.
  const kept = { ...workspacePaths(path), cache: paths.cache };
  if (!Object.values(kept.databases).every(hasBytes))
    throw invalidFile(name, 'it lacks one of its databases.');
  const site = connect(kept.databases.site);
  const audience = connect(kept.databases.audience);
  const scratch = claimScratch(paths.cache);
  try {
    mkdirSync(paths.cache, { recursive: true });
    writeFileSync(scratch.path, '');
    await writeBackup(scratch.path, {
      ...order,
      workspace: { paths: kept, site, audience },
      now: new Date(madeAt),
    });
    return await use(inspectFile(scratch.path, name));
  } finally {
    for (const db of [site, audience]) db.close();
    scratch.remove();
  }
}
