import { sql } from '#core/database/database.ts';
import type { Workspace } from '#core/workspace.ts';
import { formatKey } from '#shared/content/keys.ts';
import type { ContentData } from '#shared/content/model.ts';
import type { Description } from '../description.ts';

/** In the item's master language. */
export function nameOf({ site }: Workspace, id: number | null | undefined): string | undefined {
  return sql<string>(
    site,
    `SELECT v.name FROM content_items AS i
     JOIN content_branches AS b ON b.item_id = i.id
     JOIN content_versions AS v ON v.id = b.primary_version_id
     WHERE i.id = ? ORDER BY b.language = i.master_language DESC`,
  )
    .pluck()
    .get(id ?? null);
}

export function parentNameOf(workspace: Workspace, id: number): string | undefined {
  const parent = sql<number>(workspace.site, 'SELECT parent_id FROM content_items WHERE id = ?').pluck();
  return nameOf(workspace, parent.get(id));
}

export function item(workspace: Workspace, id: number, details?: Description['details']): Description {
  return { subject: nameOf(workspace, id), target: { kind: 'content', id: String(id) }, details };
}

/** One language of an item. */
export function branch({ id, name, language }: ContentData, details?: Description['details']): Description {
  return {
    subject: name,
    target: { kind: 'content', id: formatKey({ id, language: language ?? undefined }) },
    details: { language, ...details },
  };
}
