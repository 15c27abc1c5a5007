import { hash } from 'node:crypto';
import { type Database, sql } from '#core/database/database.ts';
import type { Sighting } from '../../profiles/identify.ts';

/**
 * Keys for the rows of one file that have neither an email nor an id: what the row says, and how
 * many rows before it said the same. Identical rows stay apart, and each is recognised next time.
 */
export function rowKeys(db: Database): (sighting: Sighting) => string {
  // In a table, so that memory does not grow with the file.
  db.exec(`
    CREATE TEMP TABLE IF NOT EXISTS seen_rows (digest TEXT PRIMARY KEY, times INTEGER NOT NULL) STRICT, WITHOUT ROWID;
    DELETE FROM seen_rows;
  `);
  const count = sql<number>(
    db,
    'INSERT INTO seen_rows VALUES (?, 1) ON CONFLICT DO UPDATE SET times = times + 1 RETURNING times',
  ).pluck();

  return ({ fields: { info, payload, ...rest }, partialName }) => {
    const content = JSON.stringify([rest, partialName, inAnyOrder(info), inAnyOrder(payload ?? {})]);
    const digest = hash('sha256', content, 'base64').slice(0, 20);
    return `${digest}#${count.get(digest)}`;
  };
}

/** The order of the columns, and the letter case of their names, make no difference. */
function inAnyOrder(values: object): string[] {
  return Object.entries(values)
    .map(([key, value]) => `${key.toLowerCase()}=${JSON.stringify(value)}`)
    .sort();
}
