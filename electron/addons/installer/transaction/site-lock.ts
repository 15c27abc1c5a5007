import { rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { connect, type Database, sqliteCodeOf } from '#core/database/database.ts';
import type { Dispose } from '#shared/emitter.ts';
import { CodedError } from '#shared/errors.ts';
import { changing } from './disk.ts';

export const LOCK_FILE = '.sitedeck-lock';
const PATIENCE_MS = 2000;
const PAUSE_MS = 100;

/**
 * Locks a site against every other thread, process and workspace, or answers null if one has it.
 * The lock is an open transaction on an empty SQLite file, because Node has no file locks of its
 * own: the system frees it when its holder dies, so it cannot go stale.
 */
export function tryLock(root: string): Dispose | null {
  const path = join(root, LOCK_FILE);
  const identity = () => statSync(path, { bigint: true, throwIfNoEntry: false })?.ino;
  return changing(root, () => {
    for (;;) {
      const before = identity();
      const db = connect(path);
      if (!begin(db)) return null;
      // The last holder deletes the file, and a lock on a deleted file keeps nobody out.
      if (before !== undefined && before === identity()) return () => release(db, path);
      db.close();
    }
  });
}

export async function lockSite(root: string, throwIfCancelled: () => void): Promise<Dispose> {
  const deadline = performance.now() + PATIENCE_MS;
  while (performance.now() < deadline) {
    const unlock = tryLock(root);
    if (unlock) return unlock;
    throwIfCancelled();
    await sleep(PAUSE_MS);
  }
  throw new CodedError('busy', `Another Sitedeck is changing ${root}. Try again when it is done.`);
}

function begin(db: Database): boolean {
  try {
    db.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
    return true;
  } catch (error) {
    db.close();
    if (sqliteCodeOf(error)?.startsWith('SQLITE_BUSY')) return false;
    throw error;
  }
}

function release(db: Database, path: string): void {
  try {
    // Windows deletes no open file. There, that also protects the next holder's lock.
    if (process.platform === 'win32') db.close();
    rmSync(path, { force: true });
  } catch {
    // A file that nobody holds blocks nobody, and the next start removes it.
  } finally {
    db.close();
  }
}
