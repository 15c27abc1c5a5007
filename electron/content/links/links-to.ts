import { type Database, sql } from '#core/database/database.ts';
import type { Call } from '#core/feature.ts';
import type { Page } from '#shared/channels/channel.ts';
import type { ContentLink } from '#shared/content/links.ts';
import { accessOf, requireAccess } from '../access/access.ts';
import { findItem, isTrashed, lineageOf } from '../repository/items.ts';
import { WITH_SUBTREE } from '../repository/subtree.ts';
import { requireItem } from '../repository/views.ts';
import { labelOf } from './labels.ts';

const MAX_LISTED = 200;

interface Row {
  sourceId: number;
  targetId: number;
  language: string;
  path: string;
}

/** The links into an item and all below it, from content elsewhere that is not in the trash. */
export function linksTo(db: Database, { caller }: Pick<Call, 'caller'>, itemId: number): Page<ContentLink> {
  requireAccess(db, caller, requireItem(db, itemId), 'read');
  const may = accessOf(db, caller);
  const rows = sql<Row>(
    db,
    `${WITH_SUBTREE} SELECT source_id AS sourceId, item.id AS targetId, language, path
     FROM subtree CROSS JOIN content_items item USING (id) CROSS JOIN content_links ON target = item.guid
     WHERE source_id NOT IN (SELECT id FROM subtree) ORDER BY source_id, language, path`,
  ).all(itemId);

  const page: Page<ContentLink> = { items: [], total: 0 };
  for (const [sourceId, links] of Map.groupBy(rows, (row) => row.sourceId)) {
    const source = findItem(db, sourceId);
    if (!source || isTrashed(lineageOf(db, source))) continue;
    // What the caller may not read is counted, since its links break all the same, but never named.
    page.total += links.length;
    if (!may(source, 'read')) continue;
    for (const { targetId, language, path } of links.slice(0, MAX_LISTED - page.items.length)) {
      const target = findItem(db, targetId);
      if (!target || !may(target, 'read')) continue;
      page.items.push({
        key: [sourceId, language, path, targetId].join(' '),
        source: labelOf(db, source, language),
        language: language || null,
        path,
        target: labelOf(db, target, language),
      });
    }
  }
  return page;
}
