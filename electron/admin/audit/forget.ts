import { type Database, sql } from '#core/database/database.ts';
import type { Erased } from '#core/traces.ts';

interface Texts {
  id: number;
  subject: string | null;
  details: string;
}

/**
 * The entries that mention people, as they should read. None is about a visitor by name, but a file or a
 * segment may be named after one. Names count only there: a page can be called what a profile is.
 */
export function redactedEntries(db: Database, erased: Erased): Texts[] {
  const redacted: Texts[] = [];
  const entries = sql<Texts & { area: string }>(db, 'SELECT id, area, subject, details FROM audit_log');
  for (const { id, area, subject, details } of entries.iterate()) {
    const traces = area === 'audience' ? erased.keysAndNames : erased.keys;
    const entry = { id, subject: subject && traces.redact(subject), details: traces.redactJson(details) };
    if (entry.subject !== subject || entry.details !== details) redacted.push(entry);
  }
  return redacted;
}

export function rewriteEntries(db: Database, entries: Texts[]): void {
  for (const entry of entries)
    sql(db, 'UPDATE audit_log SET subject = @subject, details = @details WHERE id = @id').run(entry);
}
