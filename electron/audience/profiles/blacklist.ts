import { randomUUID } from 'node:crypto';
import { type Database, sql } from '#core/database/database.ts';
import type { BlacklistEntry } from '#shared/audience/profile.ts';
import { isoTime } from '#shared/audience/time.ts';
import type { Page } from '#shared/channels/channel.ts';
import { CodedError } from '#shared/errors.ts';
import type { Author } from '../history/journal.ts';

type EntryRow = Omit<BlacklistEntry, 'AddedAt'> & { AddedAt: number };

const COLUMNS = `guid AS BlacklistId, email AS Email, nullif(scope, '') AS Scope, added_by AS AddedBy, added_at AS AddedAt`;

export function isBlacklisted(db: Database, email: string, scope: string): boolean {
  const entry = sql(db, `SELECT 1 FROM blacklist WHERE email = ? AND scope IN ('', ?)`);
  return entry.get(email.toLowerCase(), scope.toLowerCase()) !== undefined;
}

export function isBlacklistEmpty(db: Database): boolean {
  return sql(db, 'SELECT 1 FROM blacklist').get() === undefined;
}

/** Newest first. */
export function listBlacklist(db: Database, search: string, skip: number, top: number): Page<BlacklistEntry> {
  const [matches, text] = ['FROM blacklist WHERE instr(email, ?) > 0', search.trim().toLowerCase()];
  const rows = sql<EntryRow>(db, `SELECT ${COLUMNS} ${matches} ORDER BY id DESC LIMIT ? OFFSET ?`);
  return {
    items: rows.all(text, top, skip).map(toEntry),
    total: sql<number>(db, `SELECT count(*) ${matches}`).pluck().get(text) ?? 0,
  };
}

export function getBlacklistEntry(db: Database, guid: string): BlacklistEntry {
  const row = sql<EntryRow>(db, `SELECT ${COLUMNS} FROM blacklist WHERE guid = ?`).get(guid.toLowerCase());
  if (!row) throw new CodedError('not-found', `The blacklist has no entry ${guid}.`);
  return toEntry(row);
}

/** Only lists the email: erasing its data is up to the caller. Listed twice, it keeps its first entry. */
export function addToBlacklist(
  db: Database,
  email: string,
  scope: string | null,
  { caller, now }: Author,
): BlacklistEntry {
  const row = sql<EntryRow>(
    db,
    `INSERT INTO blacklist (guid, email, scope, added_by, added_at) VALUES (?, ?, ?, ?, ?)
     ON CONFLICT (email, scope) DO UPDATE SET email = email RETURNING ${COLUMNS}`,
  ).get(randomUUID(), email.toLowerCase(), scope?.toLowerCase() ?? '', caller.name, now.getTime());
  return toEntry(row as EntryRow);
}

export function removeFromBlacklist(db: Database, email: string, scope: string | null): BlacklistEntry {
  const row = sql<EntryRow>(
    db,
    `DELETE FROM blacklist WHERE email = ? AND scope = ? RETURNING ${COLUMNS}`,
  ).get(email.toLowerCase(), scope?.toLowerCase() ?? '');
  if (row) return toEntry(row);
  const where = scope === null ? 'all scopes' : `the scope ${scope}`;
  throw new CodedError('not-found', `The blacklist has no entry for ${email} in ${where}.`);
}

function toEntry(row: EntryRow): BlacklistEntry {
  return { ...row, AddedAt: isoTime(row.AddedAt) };
}
