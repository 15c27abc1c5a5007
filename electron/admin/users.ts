import { type Database, sql } from '#core/database/database.ts';
import { DEFAULT_PREFERENCES, type Preferences, preferencesSchema } from '#shared/profile.ts';

export const usersSchema = `
  CREATE TABLE users (
    id INTEGER PRIMARY KEY,
    name TEXT NOT NULL UNIQUE COLLATE NOCASE,
    preferences TEXT NOT NULL DEFAULT '{}',
    created_at TEXT NOT NULL
  ) STRICT;

  CREATE TABLE user_roles (
    user_id INTEGER NOT NULL REFERENCES users ON DELETE CASCADE,
    role TEXT NOT NULL,
    PRIMARY KEY (user_id, role)
  ) STRICT, WITHOUT ROWID;
`;

export function addUser(site: Database, name: string, roles: string[], now: Date): void {
  const added = sql(site, 'INSERT INTO users (name, created_at) VALUES (?, ?)').run(name, now.toISOString());
  for (const role of roles)
    sql(site, 'INSERT INTO user_roles VALUES (?, ?)').run(added.lastInsertRowid, role);
}

export function readPreferences(site: Database, name: string): Preferences {
  const row = sql<{ preferences: string }>(site, 'SELECT preferences FROM users WHERE name = ?').get(name);
  return preferencesSchema.parse({ ...DEFAULT_PREFERENCES, ...JSON.parse(row?.preferences ?? '{}') });
}

export function savePreferences(site: Database, name: string, changes: Partial<Preferences>): void {
  sql(site, 'UPDATE users SET preferences = json_patch(preferences, ?) WHERE name = ?').run(
    JSON.stringify(changes),
    name,
  );
}
