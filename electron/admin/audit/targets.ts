import { type Database, sql } from '#core/database/database.ts';
import type { Workspace } from '#core/workspace.ts';
import type { AuditTarget, TargetKind } from '#shared/admin/audit.ts';
import type { DatabaseName } from '#shared/channels/channel.ts';

/** An add-on has a page whether or not it is installed, and a profile is found by `findPerson`. */
const LOOK_UPS: Partial<Record<TargetKind, [DatabaseName, string]>> = {
  // The cast drops the language from a key such as 5@sv.
  content: ['site', 'content_items WHERE id = CAST(@id AS INTEGER)'],
  // A deleted type's id can be given to a new one.
  type: ['site', 'content_types WHERE id = CAST(@id AS INTEGER) AND name = @subject'],
  segment: ['audience', 'segments WHERE guid = @id'],
  definition: ['audience', 'filter_definitions WHERE guid = @id'],
  import: ['audience', 'imports WHERE id = CAST(@id AS INTEGER)'],
};

export function stillExists(
  workspace: Workspace,
  { kind, id }: AuditTarget,
  subject: string | null,
): boolean {
  const [database, rows] = LOOK_UPS[kind] ?? [];
  return !database || sql(workspace[database], `SELECT 1 FROM ${rows}`).get({ id, subject }) !== undefined;
}

export interface Person {
  guid: string;
  label: string;
  /** Folded. */
  searchText: string;
}

/** The profile with a row number, or the one that it has been merged into. */
export function findPerson(audience: Database, id: string): Person | undefined {
  return sql<Person>(
    audience,
    `WITH RECURSIVE heirs (id) AS (
       SELECT CAST(? AS INTEGER) UNION SELECT survivor_id FROM merged_profiles JOIN heirs USING (id))
     SELECT guid, coalesce(name, info ->> '$.Email', guid) AS label, search_text AS searchText
     FROM heirs CROSS JOIN profiles USING (id)`,
  ).get(id);
}
