import { type Database, sql } from '#core/database/database.ts';
import { CodedError } from '#shared/errors.ts';
import { holderOfGuid } from '../profiles/profile-table.ts';

/** How long a question about membership may keep the worker that look-ups share. */
const QUICK_MS = 50;

/** In the order of the keys, and each once. An email can have a profile in every scope. */
export function idsOfKeys(db: Database, by: 'id' | 'email', keys: string[]): number[] {
  const idsOf = (key: string): number | number[] =>
    by === 'id'
      ? (holderOfGuid(db, key)?.id ?? [])
      : sql<number>(db, 'SELECT id FROM profiles WHERE email_key = ?').pluck().all(key);
  return [...new Set(keys.flatMap((key) => idsOf(key.trim().toLowerCase())))];
}

/** Null if the work is not done soon. It is given a checkpoint that then stops it. */
export function unlessSlow<Result>(work: (checkpoint: () => void) => Result): Result | null {
  const deadline = workedMs() + QUICK_MS;
  let isStopped = false;
  try {
    return work(() => {
      isStopped = workedMs() > deadline;
      if (isStopped) throw new CodedError('cancelled', 'This is no quick look-up.');
    });
  } catch (error) {
    if (isStopped) return null;
    throw error;
  }
}

/** Processor time, since on a busy machine the clock would send quick questions to wait among the slow. */
function workedMs(): number {
  const { user, system } = process.threadCpuUsage();
  return (user + system) / 1000;
}
