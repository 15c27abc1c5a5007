import { type Database, sql } from '#core/database/database.ts';

/** The id of the scope with this name, which is created if it is new. */
export function ensureScope(db: Database, name: string): number {
  const known = sql<{ id: number }>(db, 'SELECT id FROM scopes WHERE name = ?').get(name);
  return known?.id ?? Number(sql(db, 'INSERT INTO scopes (name) VALUES (?)').run(name).lastInsertRowid);
}
