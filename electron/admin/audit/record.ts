import { type Database, sql } from '#core/database/database.ts';
import type { AuditArea } from '#shared/admin/audit.ts';
import type { Description } from './description.ts';

/** How long one entry goes on taking in calls, and how many newer entries may have come between. */
const MERGE_WITHIN_MS = 30 * 60_000;
const MERGE_AMONG = 50;
const MAX_TEXT_LENGTH = 500;
const MAX_LIST_LENGTH = 20;

export type Details = Record<string, string | number | string[]>;

export interface NewEntry extends Omit<Description, 'action' | 'actor'> {
  at: Date;
  actor: string;
  addon?: string;
  area: AuditArea;
  action: string;
}

/** Call it inside the transaction that makes the change. */
export function recordEntry(db: Database, entry: NewEntry): void {
  const row = {
    at: entry.at.getTime(),
    actor: shortened(entry.actor),
    addon: entry.addon ?? null,
    area: entry.area,
    action: entry.action,
    subject: entry.subject ? shortened(entry.subject) : null,
    kind: entry.target?.kind ?? null,
    target: entry.target?.id ?? null,
    count: entry.count ?? null,
  };
  const earlier = entry.merges && findMergeable(db, row);
  const details = JSON.stringify(withDetails(earlier ? JSON.parse(earlier.details) : {}, entry.details));
  if (earlier) {
    sql(
      db,
      'UPDATE audit_log SET at = @at, subject = @subject, count = count + @count, details = @details WHERE id = @id',
    ).run({ ...row, details, id: earlier.id });
  } else {
    sql(
      db,
      `INSERT INTO audit_log (at, since, actor, addon, area, action, subject, target_kind, target_id, count, details)
       VALUES (@at, @at, @actor, @addon, @area, @action, @subject, @kind, @target, @count, @details)`,
    ).run({ ...row, details });
  }
}

/** Only the latest entry about a thing can grow, so that "edited, published, edited" stays three. */
function findMergeable(db: Database, row: object): { id: number; details: string } | undefined {
  return sql<{ id: number; details: string }>(
    db,
    `SELECT id, details FROM (
       SELECT * FROM audit_log
       WHERE id > (SELECT max(id) FROM audit_log) - ${MERGE_AMONG}
         AND target_kind IS @kind AND target_id IS @target
         AND (@target IS NOT NULL OR (action = @action AND subject IS @subject AND actor = @actor))
       ORDER BY id DESC LIMIT 1)
     WHERE action = @action AND actor = @actor AND addon IS @addon
       AND @at BETWEEN at AND since + ${MERGE_WITHIN_MS}`,
  ).get(row);
}

function withDetails(earlier: Details, added: Description['details'] = {}): Details {
  const details = { ...earlier };
  for (const [name, value] of Object.entries(added)) {
    if (typeof value === 'number') details[name] = value;
    else if (typeof value === 'string' && value) details[name] = shortened(value);
    else if (Array.isArray(value) && value.length > 0) {
      const all = [...new Set([details[name] ?? [], value].flat().map((each) => shortened(String(each))))];
      details[name] = all.length > MAX_LIST_LENGTH ? [...all.slice(0, MAX_LIST_LENGTH), '…'] : all;
    }
  }
  return details;
}

function shortened(text: string): string {
  return text.length > MAX_TEXT_LENGTH ? `${text.slice(0, MAX_TEXT_LENGTH).toWellFormed()}…` : text;
}
