import { basename } from 'node:path';
import { connect, type Database } from '#core/database/database.ts';
import { firstFlaw } from '#core/database/integrity.ts';
import type { Supervisor } from '#core/inspection.ts';
import { CodedError } from '#shared/errors.ts';

const PAGES_AT_ONCE = 4096;

/** From here on the connection sees the database as it is now, while others go on writing. */
export function freeze(db: Database): void {
  db.exec('BEGIN');
  db.pragma('user_version');
}

export function thaw(db: Database): void {
  if (db.inTransaction) db.exec('ROLLBACK');
}

/** Writes a frozen database to a file of its own, and thaws it. */
export async function copyFrozen(db: Database, file: string, supervisor: Supervisor): Promise<void> {
  await db.backup(file, {
    progress({ totalPages: total, remainingPages }) {
      supervisor.progress({ step: 'reading', subject: basename(file), done: total - remainingPages, total });
      return PAGES_AT_ONCE;
    },
  });
  thaw(db);
}

/** A backup that a restore would refuse must not take the place of a good one. */
export function requireSound(copy: string, supervisor: Supervisor): void {
  supervisor.progress({ step: 'checking', subject: basename(copy) });
  const db = connect(copy);
  try {
    const flaw = firstFlaw(db, 'quick_check');
    if (!flaw) return;
    throw new CodedError(
      'storage',
      `${basename(copy)} is damaged (${flaw}), so no backup was made. "sitedeck check" tells more.`,
    );
  } finally {
    db.close();
  }
}

export function sizeOf(db: Database): number {
  return Number(
    db.prepare('SELECT page_count * page_size FROM pragma_page_count, pragma_page_size').pluck().get(),
  );
}
