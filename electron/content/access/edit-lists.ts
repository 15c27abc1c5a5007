import { type Database, sql } from '#core/database/database.ts';
import { type AccessEntry, type AccessList, tidyEntries } from '#shared/content/access.ts';
import { CodedError } from '#shared/errors.ts';
import type { Item } from '../repository/items.ts';
import { accessOf, canRead, levelsOf, nameOf, type Principal, requireAccess } from './access.ts';
import { listFinder } from './lists.ts';

export interface ListChange {
  /** Null makes the item inherit. */
  entries: AccessEntry[] | null;
  /** Makes everything below the item inherit. */
  replaceBelow: boolean;
}

export function describeList(db: Database, principal: Principal, item: Item): AccessList {
  const listOf = listFinder(db);
  const { sourceId, entries } = listOf(item.id);
  const isSourceShown = sourceId !== null && canRead(db, principal, { id: sourceId });
  return {
    id: item.id,
    name: nameOf(db, item.id),
    entries,
    isInherited: sourceId !== item.id,
    source: isSourceShown ? { id: sourceId, name: nameOf(db, sourceId) } : null,
    parentEntries: listOf(item.parentId).entries,
    overrides: overridesBelow(db, item.id).length,
    levels: levelsOf(db, principal, item),
  };
}

export function changeList(db: Database, principal: Principal, item: Item, change: ListChange): void {
  requireAccess(db, principal, item, 'administer');
  const below = change.replaceBelow ? overridesBelow(db, item.id) : [];
  const may = accessOf(db, principal);
  if (!below.every((id) => may({ id }, 'administer'))) {
    throw new CodedError(
      'forbidden',
      `${principal.name} may not administer everything below "${nameOf(db, item.id)}".`,
    );
  }
  setOwnList(db, item.id, change.entries && tidyEntries(change.entries));
  for (const id of below) setOwnList(db, id, null);
}

function setOwnList(db: Database, itemId: number, entries: AccessEntry[] | null): void {
  sql(
    db,
    `INSERT INTO content_access (item_id, entries, is_local) VALUES (@itemId, @entries, 1)
     ON CONFLICT DO UPDATE SET entries = @entries, is_local = 1`,
  ).run({ itemId, entries: entries && JSON.stringify(entries) });
}

/** Lists name a visitor group by its name, as a site's do. */
export function renameGroupEntries(db: Database, from: string, to: string): void {
  const isTheGroup = ({ kind, name }: AccessEntry): boolean =>
    kind === 'visitorGroup' && name.toLowerCase() === from.toLowerCase();
  const rows = sql<{ id: number; entries: string }>(
    db,
    `SELECT item_id AS id, entries FROM content_access WHERE entries LIKE '%"visitorGroup"%'`,
  ).all();
  for (const row of rows) {
    const entries: AccessEntry[] = JSON.parse(row.entries);
    if (!entries.some(isTheGroup)) continue;
    setOwnList(
      db,
      row.id,
      tidyEntries(entries.map((each) => (isTheGroup(each) ? { ...each, name: to } : each))),
    );
  }
}

/** Climbs from the few items that have lists, since a subtree can be far larger. */
function overridesBelow(db: Database, itemId: number): number[] {
  return sql<number>(
    db,
    `WITH RECURSIVE above (holder, id) AS (
       SELECT item_id, parent_id FROM content_access JOIN content_items ON id = item_id WHERE entries IS NOT NULL
       UNION ALL SELECT holder, parent_id FROM above JOIN content_items item USING (id)
     ) SELECT holder FROM above WHERE id = ?`,
  )
    .pluck()
    .all(itemId);
}
