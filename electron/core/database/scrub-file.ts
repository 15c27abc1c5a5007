import type { Database } from './database.ts';

const PATIENCE_MS = 30_000;

/**
 * Deleted rows, and every earlier version of them, linger in the unused parts of pages and in the
 * write-ahead log. This writes the file anew and empties the log. It blocks, so it is for a job's thread
 * or for the start. With no patience it waits as briefly as the connection always does.
 */
export function scrubFile(db: Database, patienceMs = PATIENCE_MS): void {
  if (patienceMs) db.pragma(`busy_timeout = ${patienceMs}`);
  db.exec('VACUUM');
  const isBlocked = db.pragma('wal_checkpoint(TRUNCATE)', { simple: true });
  if (isBlocked)
    throw new Error(`A long query kept erased data in ${db.name}-wal. It goes when Sitedeck closes.`);
}
