import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Belongings } from '#core/belongings.ts';
import { revisionOf } from '#core/database/revision.ts';
import { explainSystemError } from '#core/failures.ts';
import { flushFolder } from '#core/files/flush.ts';
import { claimScratch } from '#core/files/scratch.ts';
import type { Workspace } from '#core/workspace.ts';
import { DATABASE_NAMES } from '#shared/channels/channel.ts';
import { CodedError } from '#shared/errors.ts';
import { listKept, nameForKept } from './kept.ts';
import { writeBackup } from './write-backup.ts';

const KEPT_UPGRADES = 3;

/** If this throws, the upgrade must not start. `goal` names the formats that it leads to. */
export async function backUpBeforeUpgrade(
  workspace: Workspace,
  belongings: Belongings,
  now: Date,
  goal: string,
): Promise<void> {
  const { paths } = workspace;
  // An upgrade that keeps failing halfway would otherwise push the backup of its start out with later ones.
  const state = `${goal} ${DATABASE_NAMES.map((each) => revisionOf(workspace[each]))}`;
  const note = join(paths.cache, 'upgrade.txt');
  const noted = existsSync(note) && readFileSync(note, 'utf8');
  if (listKept(paths).some((each) => noted === `${state} ${each.name}`)) return;

  const name = nameForKept(paths, 'upgrade', now);
  const scratch = claimScratch(paths.cache, paths.backups);
  try {
    mkdirSync(paths.backups, { recursive: true });
    writeFileSync(scratch.path, '');
    const supervisor = { progress: () => {}, throwIfCancelled: () => {} };
    await writeBackup(scratch.path, { workspace, belongings, now, supervisor });
    writeFileSync(note, `${state} ${name}`);
    renameSync(scratch.path, join(paths.backups, name));
    for (const folder of [paths.backups, paths.root]) flushFolder(folder);
  } catch (error) {
    const cause = explainSystemError(error);
    const refusal = `${paths.root} has to be upgraded, and is left as it is because no backup could be made first`;
    if (cause) throw new CodedError(cause.code, `${refusal}: ${cause.reason}.`);
    throw error instanceof CodedError ? new CodedError(error.code, `${refusal}. ${error.message}`) : error;
  } finally {
    scratch.remove();
  }
  const earlier = listKept(paths).filter((each) => each.reason === 'upgrade' && each.name !== name);
  for (const { path } of earlier.slice(KEPT_UPGRADES - 1)) rmSync(path, { force: true });
}
