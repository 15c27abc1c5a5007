import { hash } from 'node:crypto';
import { type Database, sql } from '#core/database/database.ts';
import { foldLabel } from '#shared/audience/fold.ts';
import type { ImportKind } from '#shared/audience/history.ts';
import type { Table } from '../source/table.ts';
import type { Mapping } from './map-columns.ts';

export const mappingsSchema = `
  CREATE TABLE import_mappings (header_set TEXT PRIMARY KEY, mapping TEXT NOT NULL) STRICT, WITHOUT ROWID;
`;

export interface Remembered {
  kind: ImportKind;
  map: Mapping;
  type: string | null;
}

export function recallMapping(db: Database, table: Table): Remembered | undefined {
  const json = sql<string>(db, 'SELECT mapping FROM import_mappings WHERE header_set = ?')
    .pluck()
    .get(headerSet(table));
  return json === undefined ? undefined : JSON.parse(json);
}

/** Files without a header have nothing in common but their width, so nothing is kept for them. */
export function rememberMapping(db: Database, table: Table, mapping: Remembered): void {
  if (!table.hasHeaderRow) return;
  sql(db, 'INSERT OR REPLACE INTO import_mappings VALUES (?, ?)').run(
    headerSet(table),
    JSON.stringify(mapping),
  );
}

/** The same for the same columns in any order and letter case. */
function headerSet({ headers }: Table): string {
  return hash('sha256', headers.map(foldLabel).sort().join('\n'), 'base64');
}
