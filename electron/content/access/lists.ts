import { type Database, sql } from '#core/database/database.ts';
import { type AccessEntry, DEFAULT_ACCESS, entityOf } from '#shared/content/access.ts';
import { SystemNodes } from '#shared/content/model.ts';

export interface HeldList {
  /** The item that has the list. Null for the default one. */
  sourceId: number | null;
  entries: AccessEntry[];
}

const DEFAULT_LIST: HeldList = { sourceId: null, entries: DEFAULT_ACCESS };

/** Finds the list that holds for an item. It remembers its way up the tree, so use it for one call only. */
export function listFinder(db: Database): (itemId: number | null) => HeldList {
  const known = new Map<number, HeldList>();
  const stepUp = sql<{ parentId: number | null; entries: string | null }>(
    db,
    // Deleting a closed page must not open it, so in the trash it goes on inheriting from where it lay.
    `SELECT iif(parent_id = ${SystemNodes.trash.id}, coalesce(former_parent_id, parent_id), parent_id) AS parentId, entries
     FROM content_items item LEFT JOIN content_access access ON access.item_id = item.id
     LEFT JOIN content_trash trash ON trash.item_id = item.id WHERE item.id = ?`,
  );

  return function listOf(itemId): HeldList {
    if (itemId === null) return DEFAULT_LIST;
    let list = known.get(itemId);
    if (!list) {
      // Ends the climb, should a former parent have come to lie below the item.
      known.set(itemId, DEFAULT_LIST);
      const { parentId = null, entries } = stepUp.get(itemId) ?? {};
      list = entries ? { sourceId: itemId, entries: JSON.parse(entries) } : listOf(parentId);
      known.set(itemId, list);
    }
    return list;
  };
}

/** Whether some list gives rights to a user or a role by that name. */
export function isNamedInLists(db: Database, kind: 'user' | 'role', name: string): boolean {
  const wanted = entityOf({ kind, name });
  const lists = sql<string>(db, 'SELECT DISTINCT entries FROM content_access WHERE entries IS NOT NULL')
    .pluck()
    .all()
    .map((entries): AccessEntry[] => JSON.parse(entries));
  return [DEFAULT_ACCESS, ...lists].some((list) => list.some((entry) => entityOf(entry) === wanted));
}
