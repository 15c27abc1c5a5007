import { type Database, sql } from '#core/database/database.ts';
import { linksIn } from '#shared/content/links.ts';

export const linksSchema = `
  CREATE TABLE content_links (
    source_id INTEGER NOT NULL REFERENCES content_items ON DELETE CASCADE,
    language TEXT NOT NULL,
    path TEXT NOT NULL,
    -- a GUID, which need not be in the workspace, or an address on the site
    target TEXT NOT NULL,
    PRIMARY KEY (source_id, language, path, target)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX content_links_by_target ON content_links (target);
`;

/** What visitors get, what waits to be published, and what opens for editing. */
export const INDEXED_VERSIONS = `
  SELECT item_id, language, properties, shortcut
  FROM content_versions version JOIN content_branches USING (item_id, language)
  WHERE (version.id = primary_version_id OR status IN ('Published', 'DelayedPublish'))`;

export function indexLinks(db: Database, itemId: number, language?: string): void {
  const scope = { itemId, language: language ?? null };
  sql(
    db,
    'DELETE FROM content_links WHERE source_id = @itemId AND language = coalesce(@language, language)',
  ).run(scope);
  const versions = sql<{ language: string; properties: string; shortcut: string | null }>(
    db,
    `${INDEXED_VERSIONS} AND item_id = @itemId AND language = coalesce(@language, language)`,
  ).all(scope);
  const add = sql(db, 'INSERT OR IGNORE INTO content_links VALUES (?, ?, ?, ?)');
  for (const version of versions) {
    const links = linksIn(JSON.parse(version.properties), JSON.parse(version.shortcut ?? 'null'));
    for (const { path, to } of links) {
      add.run(itemId, version.language, path, to);
    }
  }
}
