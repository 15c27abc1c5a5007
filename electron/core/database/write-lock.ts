import { basename } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { CodedError } from '#shared/errors.ts';
import { type Database, sqliteCodeOf } from './database.ts';

const PAUSE_MS = 100;
const DEFAULT_PATIENCE_MS = 30_000;

/** Repeats a step while another process holds the database, leaving this thread free in between. */
export async function retryWhileBusy<Result>(
  db: Database,
  step: () => Result,
  patienceMs = DEFAULT_PATIENCE_MS,
): Promise<Result> {
  const deadline = performance.now() + patienceMs;
  for (;;) {
    try {
      return step();
    } catch (error) {
      if (!sqliteCodeOf(error)?.startsWith('SQLITE_BUSY')) throw error;
      if (performance.now() > deadline) {
        throw new CodedError(
          'busy',
          `Another Sitedeck is writing to ${basename(db.name)}. Try again when it is done.`,
        );
      }
      await sleep(PAUSE_MS);
    }
  }
}

/** Takes the write lock if it is to be had at once. */
export function tryToBegin(db: Database): boolean {
  if (db.inTransaction || db.readonly) return false;
  try {
    db.exec('BEGIN IMMEDIATE');
    return true;
  } catch (error) {
    if (/^SQLITE_(BUSY|READONLY)/.test(sqliteCodeOf(error) ?? '')) return false;
    throw error;
  }
}
