import { hash, randomBytes, randomUUID } from 'node:crypto';
import { type Database, sql } from '#core/database/database.ts';
import type { ApiKey, NewApiKey } from '#shared/admin/api.ts';
import { CodedError } from '#shared/errors.ts';
import { KEY_RIGHTS, type KeyRight } from '#shared/permissions.ts';

export const keysSchema = `
  CREATE TABLE api_keys (
    id TEXT PRIMARY KEY,
    name TEXT NOT NULL,
    prefix TEXT NOT NULL,
    hash TEXT NOT NULL UNIQUE,
    rights TEXT NOT NULL,
    created_at TEXT NOT NULL,
    last_used_at TEXT
  ) STRICT;
`;

/** Lets people, and scanners for leaked secrets, tell a key for what it is. */
const MARK = 'sdk_';
const PREFIX_LENGTH = MARK.length + 8;
const SELECT =
  'SELECT id, name, prefix, rights, created_at AS createdAt, last_used_at AS lastUsedAt FROM api_keys';

type Row = Omit<ApiKey, 'rights'> & { rights: string };

const fromRow = (row: Row): ApiKey => ({ ...row, rights: JSON.parse(row.rights) });

/** A key is random and too long to guess, so a slow hash would add nothing but time to each request. */
export const hashOf = (key: string): string => hash('sha256', key);

export function listKeys(site: Database): ApiKey[] {
  return sql<Row>(site, `${SELECT} ORDER BY rowid`).all().map(fromRow);
}

export function keyHashes(site: Database): string[] {
  return sql<{ hash: string }>(site, 'SELECT hash FROM api_keys')
    .all()
    .map((row) => row.hash);
}

export function keyWithHash(site: Database, keyHash: string): ApiKey | null {
  const row = sql<Row>(site, `${SELECT} WHERE hash = ?`).get(keyHash);
  return row ? fromRow(row) : null;
}

export function createKey(site: Database, name: string, wanted: KeyRight[], now: Date): NewApiKey {
  const namesake = keyNamed(listKeys(site), name);
  if (namesake) throw new CodedError('conflict', `There is already a key named "${namesake.name}".`);

  const id = randomUUID();
  const key = MARK + randomBytes(24).toString('hex');
  const prefix = key.slice(0, PREFIX_LENGTH);
  const rights = KEY_RIGHTS.filter((right) => wanted.includes(right));
  const createdAt = now.toISOString();
  sql(site, 'INSERT INTO api_keys VALUES (?, ?, ?, ?, ?, ?, NULL)').run(
    id,
    name,
    prefix,
    hashOf(key),
    JSON.stringify(rights),
    createdAt,
  );
  return { id, name, prefix, rights, createdAt, lastUsedAt: null, key };
}

export function revokeKey(site: Database, reference: string): ApiKey {
  const keys = listKeys(site);
  const found =
    keyWithHash(site, hashOf(reference)) ??
    keys.find(({ id, prefix }) => reference === id || reference === prefix) ??
    keyNamed(keys, reference);
  // The reference is not quoted: it may be a key.
  if (!found) throw new CodedError('not-found', 'No key has that name, prefix or value.');
  sql(site, 'DELETE FROM api_keys WHERE id = ?').run(found.id);
  return found;
}

export function noteKeyUse(site: Database, id: string, now: Date): void {
  sql(site, 'UPDATE api_keys SET last_used_at = ? WHERE id = ?').run(now.toISOString(), id);
}

function keyNamed(keys: ApiKey[], name: string): ApiKey | undefined {
  return keys.find((key) => key.name.toLowerCase() === name.normalize().toLowerCase());
}
