import { type Database, sql } from '#core/database/database.ts';
import { MAX_SEARCH_HITS, type SearchHit } from '#shared/content/model.ts';
import { urlOfItem } from '../routing/urls.ts';
import { findItem, isTrashed, lineageOf } from './items.ts';
import { describeNode, viewInLanguage } from './views.ts';

/** Only this many matches are ranked, so that one letter in a large site is answered as fast as a word. */
const MAX_CANDIDATES = 2000;

/** Finds names that have a word starting with each word of the text. Pages lead, then the shortest names. */
export function searchByName(
  db: Database,
  text: string,
  language: string | undefined,
  now: Date,
): SearchHit[] {
  const words = text.normalize().match(/[\p{L}\p{N}]+/gu);
  if (!words) return [];
  const matches = sql<{ id: number; language: string }>(
    db,
    `SELECT item.id, branch.language
     FROM (SELECT rowid FROM content_search WHERE content_search MATCH ? LIMIT ${MAX_CANDIDATES}) found
     JOIN content_branches branch ON branch.id = found.rowid
     JOIN content_items item ON item.id = branch.item_id
     JOIN content_versions version ON version.id = primary_version_id
     WHERE kind IN ('page', 'block', 'media')
     ORDER BY kind <> 'page', branch.language IS NOT ?, length(version.name), branch.id`,
  ).all(words.map((word) => `"${word}"*`).join(' '), language ?? null);

  const hits = new Map<number, SearchHit>();
  for (const match of matches) {
    const item = findItem(db, match.id);
    if (!item || hits.has(item.id) || isTrashed(lineageOf(db, item))) continue;
    const node = describeNode(db, viewInLanguage(db, item, match.language || language), now);
    hits.set(item.id, { ...node, url: urlOfItem(db, item, match.language) });
    if (hits.size === MAX_SEARCH_HITS) break;
  }
  return [...hits.values()];
}
