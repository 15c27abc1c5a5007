import { type Database, sql } from '#core/database/database.ts';

/** Begins a query on `subtree`: the item that the first parameter names, at depth 0, and all below it. */
export const WITH_SUBTREE = `
  WITH RECURSIVE subtree (id, depth, child_count) AS MATERIALIZED (
    SELECT id, 0, child_count FROM content_items WHERE id = ? UNION ALL
    SELECT child.id, depth + 1, child.child_count
    FROM subtree JOIN content_items child ON subtree.child_count > 0 AND child.parent_id = subtree.id)`;

/** Everything below an item, without the item itself. A parent comes before its children. */
export function descendantIds(db: Database, id: number): number[] {
  return sql<number>(db, `${WITH_SUBTREE} SELECT id FROM subtree WHERE depth > 0`).pluck().all(id);
}

/** How many items lie below an item, and in how many levels. */
export function measureSubtree(db: Database, id: number): { descendants: number; levels: number } {
  const measured = sql<{ descendants: number; levels: number }>(
    db,
    `${WITH_SUBTREE} SELECT count(*) AS descendants, coalesce(max(depth), 0) AS levels FROM subtree WHERE depth > 0`,
  ).get(id);
  return measured ?? { descendants: 0, levels: 0 };
}
