import { type Database, sql } from '#core/database/database.ts';
import type { BulkSelection } from '#shared/channels/content/bulk.ts';
import type { ItemLabel } from '#shared/content/links.ts';
import { SystemNodes } from '#shared/content/model.ts';
import { CodedError } from '#shared/errors.ts';
import type { Caller } from '#shared/permissions.ts';
import { accessOf, requireAccess } from '../access/access.ts';
import { requireLanguage } from '../languages/site-languages.ts';
import { isTrashed, lineageOf } from '../repository/items.ts';
import { requireView } from '../repository/views.ts';

/** One language of an item; '' for media and folders. */
export interface Chosen extends ItemLabel {
  language: string;
}

/** What a selection names and the caller may read. Parents come first, and an item's master language leads. */
export function select(db: Database, caller: Caller, selection: BulkSelection): Chosen[] {
  const { language = null, under = SystemNodes.root.id, typeId = null, named = '' } = selection;
  checkSelection(db, caller, selection);
  const rows = sql<Chosen>(
    db,
    `WITH RECURSIVE below (id, depth) AS (
       SELECT @under, 0 UNION ALL
       SELECT item.id, depth + 1 FROM content_items item JOIN below ON parent_id = below.id
       WHERE item.id <> ${SystemNodes.trash.id})
     SELECT item.id, guid, kind, branch.language, name FROM below JOIN content_items item USING (id)
     JOIN content_branches branch ON branch.item_id = item.id
     JOIN content_versions version ON version.id = primary_version_id
     WHERE kind <> 'system' AND type_id = coalesce(@typeId, type_id) AND branch.language = coalesce(@language, branch.language)
     ORDER BY depth, item.id, branch.language <> master_language, branch.language`,
  ).all({ under, typeId, language });

  const may = accessOf(db, caller);
  const part = named.trim().toLowerCase();
  return rows.filter((row) => row.name.toLowerCase().includes(part) && may(row, 'read'));
}

function checkSelection(db: Database, caller: Caller, { language, under }: BulkSelection): void {
  if (language) requireLanguage(db, language);
  if (!under) return;
  const { item, version } = requireView(db, { id: under });
  requireAccess(db, caller, item, 'read');
  if (under === SystemNodes.trash.id || isTrashed(lineageOf(db, item))) {
    throw new CodedError('conflict', `"${version.name}" is in the trash, where nothing can be changed.`);
  }
}
