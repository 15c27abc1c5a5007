import type { z } from 'zod';
import { type Database, sql } from './database.ts';

export const settingsSchema = `
  CREATE TABLE settings (key TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT, WITHOUT ROWID;
`;

export interface Setting<Value> {
  read(site: Database): Value | null;
  write(site: Database, value: Value | null): void;
}

/** A workspace-wide value, kept as JSON in site.db. */
export function setting<Value>(key: string, schema: z.ZodType<Value>): Setting<Value> {
  return {
    read(site) {
      const row = sql<{ value: string }>(site, 'SELECT value FROM settings WHERE key = ?').get(key);
      return row ? schema.parse(JSON.parse(row.value)) : null;
    },
    write(site, value) {
      if (value === null) sql(site, 'DELETE FROM settings WHERE key = ?').run(key);
      else sql(site, 'INSERT OR REPLACE INTO settings VALUES (?, ?)').run(key, JSON.stringify(value));
    },
  };
}
