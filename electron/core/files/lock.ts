import { rmSync, statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Dispose } from '#shared/emitter.ts';
import { connect, type Database, sqliteCodeOf } from '../database/database.ts';

const PAUSE_MS = 20;

/**
 * Takes a lock against every other thread and process, or answers null if one has it.
 * The lock is an open transaction on an empty SQLite file, because Node has no file locks of its
 * own: the system frees it when its holder dies, so it cannot go stale.
 */
export function tryLockFile(path: string): Dispose | null {
  const identity = () => statSync(path, { bigint: true, throwIfNoEntry: false })?.ino;
  for (;;) {
    const before = identity();
    const db = connect(path);
    if (!begin(db)) return null;
    // The last holder deletes the file, and a lock on a deleted file keeps nobody out.
    if (before !== undefined && before === identity()) return () => release(db, path);
    db.close();
  }
}

/** Tries until there is an answer, or null once patience has run out. */
export async function waitFor<Answer>(
  attempt: () => Answer | null,
  patienceMs: number,
  throwIfCancelled = (): void => {},
): Promise<Answer | null> {
  const deadline = performance.now() + patienceMs;
  for (;;) {
    const answer = attempt();
    if (answer !== null || performance.now() > deadline) return answer;
    throwIfCancelled();
    await sleep(PAUSE_MS);
  }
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
