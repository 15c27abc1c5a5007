import { type Database, sql } from '#core/database/database.ts';
import type { ImportKind, PastImport } from '#shared/audience/history.ts';
import { isoTime } from '#shared/audience/time.ts';
import type { Page } from '#shared/channels/channel.ts';
import { CodedError } from '#shared/errors.ts';

interface ImportRow {
  id: number;
  kind: ImportKind;
  scope: string;
  imported_by: string;
  imported_at: number;
  undone_by: string | null;
  undone_at: number | null;
  files: string;
  counts: string;
}

const COLUMNS = 'id, kind, scope, imported_by, imported_at, undone_by, undone_at, files, counts';

/** Newest first. */
export function listImports(db: Database, skip: number, top: number): Page<PastImport> {
  const rows = sql<ImportRow>(db, `SELECT ${COLUMNS} FROM imports ORDER BY id DESC LIMIT ? OFFSET ?`);
  return {
    items: rows.all(top, skip).map(toImport),
    total: sql<number>(db, 'SELECT count(*) FROM imports').pluck().get() ?? 0,
  };
}

export function getImport(db: Database, importId: number): PastImport {
  const row = sql<ImportRow>(db, `SELECT ${COLUMNS} FROM imports WHERE id = ?`).get(importId);
  if (!row) throw new CodedError('not-found', `There is no import ${importId}.`);
  return toImport(row);
}

function toImport(row: ImportRow): PastImport {
  return {
    importId: row.id,
    kind: row.kind,
    files: JSON.parse(row.files),
    scope: row.scope,
    importedBy: row.imported_by,
    importedAt: isoTime(row.imported_at),
    undoneBy: row.undone_by,
    undoneAt: row.undone_at === null ? null : isoTime(row.undone_at),
    ...JSON.parse(row.counts),
  };
}
