import { join } from 'node:path';
import { tryLockFile, waitFor } from '#core/files/lock.ts';
import type { Dispose } from '#shared/emitter.ts';
import { CodedError } from '#shared/errors.ts';
import { changing } from './disk.ts';

export const LOCK_FILE = '.sitedeck-lock';
const PATIENCE_MS = 2000;

/** Locks a site against every other thread, process and workspace, or answers null if one has it. */
export function tryLock(root: string): Dispose | null {
  return changing(root, () => tryLockFile(join(root, LOCK_FILE)));
}

export async function lockSite(
  root: string,
  throwIfCancelled: () => void,
  patienceMs = PATIENCE_MS,
): Promise<Dispose> {
  const unlock = await waitFor(() => tryLock(root), patienceMs, throwIfCancelled);
  if (unlock) return unlock;
  throw new CodedError('busy', `Another Sitedeck is changing ${root}. Try again when it is done.`);
}
