import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { explainSystemError } from '#core/failures.ts';
import { tryLockFile, waitFor } from '#core/files/lock.ts';
import type { WorkspacePaths } from '#core/workspace.ts';
import type { Dispose } from '#shared/emitter.ts';
import { CodedError } from '#shared/errors.ts';
import { finishSwap, isSwapUnfinished } from './swap.ts';

/** As long as the backup and the upgrade of a very large workspace may take. */
const PATIENCE_MS = 30 * 60_000;

/**
 * Lets one process at a time open, upgrade or replace a workspace, and first ends a restore that was
 * cut off. So nobody sees half a restore, and of two that find an old format only one makes the backup.
 */
export async function throughGate<Result>(
  paths: WorkspacePaths,
  pass: () => Promise<Result>,
): Promise<Result> {
  const unlock = await waitFor(() => tryGate(paths.root), PATIENCE_MS);
  if (!unlock) throw new CodedError('busy', `Another Sitedeck is upgrading or restoring ${paths.root}.`);
  try {
    if (isSwapUnfinished(paths)) finishSwap(paths);
    return await pass();
  } finally {
    unlock();
  }
}

function tryGate(root: string): Dispose | null {
  try {
    return existsSync(root) ? tryLockFile(join(root, '.sitedeck-gate')) : () => {};
  } catch (error) {
    // A folder that cannot be written to can still be read, and nobody upgrades or restores it.
    if (explainSystemError(error)) return () => {};
    throw error;
  }
}
