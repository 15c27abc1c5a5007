import { damagedRows, type Inspection, rowRule } from '#core/inspection.ts';
import type { DamageKind } from '#shared/admin/check.ts';
import { linksIn } from '#shared/content/links.ts';
import { SystemNodes } from '#shared/content/model.ts';
import { foldSegment } from '#shared/content/segments.ts';
import { INDEXED_VERSIONS } from '../links/link-index.ts';
import { inspectMedia } from './media.ts';

function rule(kind: DamageKind, query: string, since?: number): Inspection {
  return { database: 'site', since, run: rowRule({ area: 'content', kind }, query) };
}

const inspectAddresses: Inspection['run'] = (db) => {
  db.function('fold_segment', (segment: string | null) => segment && foldSegment(segment));
  const ids = db.prepare(
    `SELECT DISTINCT branch.item_id FROM content_branches branch
     JOIN content_items item ON item.id = branch.item_id
     WHERE item.kind <> 'system'
       AND (branch.parent_id IS NOT item.parent_id OR folded_segment IS NOT fold_segment(segment))`,
  );
  return damagedRows({ area: 'content', kind: 'wrongAddress' }, ids.pluck().iterate());
};

const inspectLinks: Inspection['run'] = (db) => {
  db.function('links_in', (properties: string, shortcut: string | null) =>
    JSON.stringify(linksIn(JSON.parse(properties), JSON.parse(shortcut ?? 'null'))),
  );
  const ids = db.prepare(
    `SELECT DISTINCT item_id FROM (
       SELECT item_id, language, value ->> 'path', value ->> 'to'
       FROM (${INDEXED_VERSIONS} AND json_valid(properties) AND json_valid(coalesce(shortcut, 'null'))),
         json_each(links_in(properties, shortcut))
       EXCEPT SELECT source_id, language, path, target FROM content_links)`,
  );
  return damagedRows({ area: 'content', kind: 'wrongLinkIndex' }, ids.pluck().iterate());
};

export const contentInspections: Inspection[] = [
  { database: 'site', run: inspectMedia },
  rule(
    'outsideTree',
    `WITH RECURSIVE reached (id) AS (
       SELECT id FROM content_items WHERE id = ${SystemNodes.root.id} AND parent_id IS NULL UNION ALL
       SELECT child.id FROM reached JOIN content_items child ON child.parent_id = reached.id)
     SELECT id FROM content_items EXCEPT SELECT id FROM reached`,
  ),
  rule(
    'wrongChildCount',
    `SELECT id FROM content_items item
     WHERE child_count <> (SELECT count(*) FROM content_items WHERE parent_id = item.id)`,
  ),
  rule(
    'noMasterLanguage',
    `SELECT id FROM content_items item
     WHERE NOT EXISTS (SELECT 1 FROM content_branches WHERE item_id = item.id AND language = master_language)`,
  ),
  rule(
    'wrongBranch',
    `SELECT branch.item_id FROM content_branches branch
     JOIN content_versions version ON version.id = primary_version_id
     WHERE (version.item_id, version.language) <> (branch.item_id, branch.language)
     UNION SELECT item_id FROM content_versions version
     WHERE NOT EXISTS (SELECT 1 FROM content_branches WHERE item_id = version.item_id AND language = version.language)`,
  ),
  rule('unreadableValues', 'SELECT DISTINCT item_id FROM content_versions WHERE NOT json_valid(properties)'),
  { database: 'site', run: inspectAddresses },
  rule(
    'wrongSearchIndex',
    `SELECT DISTINCT item_id FROM content_branches JOIN content_items item ON item.id = item_id
     WHERE kind <> 'system' AND content_branches.id NOT IN (SELECT rowid FROM content_search)`,
    2,
  ),
  { database: 'site', since: 2, run: inspectLinks },
  rule(
    'wrongTrash',
    `SELECT id FROM content_trash JOIN content_items ON id = item_id WHERE parent_id <> ${SystemNodes.trash.id}`,
    2,
  ),
];
