import { connect, type Database, sqliteCodeOf } from '#core/database/database.ts';
import { firstFlaw } from '#core/database/integrity.ts';
import { formatVersionOf, type Migration, step } from '#core/database/migrate.ts';
import { explainSystemError } from '#core/failures.ts';
import type { Damage } from '#shared/admin/check.ts';
import { isCoded, messageOf } from '#shared/errors.ts';

/** What makes a database unfit for any further look. */
export function findRuin(db: Database, file: string, migrations: readonly Migration[]): Damage | null {
  const about = { area: 'database', remedy: 'restore', subject: file } as const;
  const flaw = firstFlaw(db, 'integrity_check');
  if (flaw) return { ...about, kind: 'damagedDatabase', detail: flaw };
  const lacking = lackingParts(db, migrations);
  return lacking.length > 0 ? { ...about, kind: 'lostTables', detail: lacking.join(', ') } : null;
}

/** The damage that an error of reading a database shows. Any other error is thrown on. */
export function ruinShownBy(error: unknown, file: string): Damage {
  const about = { area: 'database', subject: file, detail: messageOf(error) } as const;
  if (isCoded(error, 'newer-format')) return { ...about, kind: 'unusableDatabase', remedy: 'update' };
  if (isCoded(error, 'invalid-file')) return { ...about, kind: 'unusableDatabase', remedy: 'restore' };
  const code = String(sqliteCodeOf(error));
  // A damaged schema or index makes SQLite fail with its general error.
  if (/^SQLITE_(CORRUPT|NOTADB|ERROR)/.test(code))
    return { ...about, kind: 'damagedDatabase', remedy: 'restore' };
  const cause = explainSystemError(error);
  if (!cause || cause.code === 'busy') throw error;
  return { ...about, kind: 'unusableDatabase', remedy: 'allow', detail: `${file}: ${cause.reason}.` };
}

export function findBrokenKeys(db: Database, file: string): Damage[] {
  return db
    .prepare<[], { child: string; parent: string; count: number }>(
      'SELECT "table" AS child, parent, count(*) AS count FROM pragma_foreign_key_check GROUP BY 1, 2',
    )
    .all()
    .map(({ child, parent, count }) => ({
      area: 'database',
      kind: 'brokenKeys',
      remedy: 'restore',
      subject: file,
      count,
      detail: `${child} → ${parent}`,
    }));
}

/** The tables, indexes and triggers that a new database of the same format would have. */
function lackingParts(db: Database, migrations: readonly Migration[]): string[] {
  const partsOf = (each: Database): Set<string> =>
    new Set(
      each.prepare<[], string>(`SELECT name FROM sqlite_schema WHERE name NOT LIKE 'sqlite%'`).pluck().all(),
    );
  const model = connect(':memory:');
  try {
    step(...migrations.slice(0, formatVersionOf(db)))(model);
    return [...partsOf(model).difference(partsOf(db))];
  } finally {
    model.close();
  }
}
