import { type Database, sql } from '#core/database/database.ts';
import { type ListedContent, SystemNodes } from '#shared/content/model.ts';
import { type Step, urlOf } from '../routing/urls.ts';
import { type Branch, SELECT_BRANCHES } from './branches.ts';
import { type Item, isTrashed, SELECT_ITEMS } from './items.ts';

/** A row for each item and language, in tree order. A system node is listed only if a package held it. */
export function listContent(db: Database): ListedContent[] {
  const [items, branches] = db.transaction((): [Item[], Branch[]] => [
    sql<Item>(db, `${SELECT_ITEMS} ORDER BY parent_id, sort_key, item.id`).all(),
    sql<Branch>(db, `${SELECT_BRANCHES} ORDER BY branch.id`).all(),
  ])();
  const childrenByParent = Map.groupBy(items, ({ parentId }) => parentId);
  const branchesByItem = Map.groupBy(branches, ({ itemId }) => itemId);
  const rows: ListedContent[] = [];

  // The importer's limit on depth keeps this recursion shallow.
  function visit(item: Item, above: Step[], parentGuid: string | null): void {
    const step = { ...item, branches: branchesByItem.get(item.id) ?? [] };
    const lineage = item.id === SystemNodes.root.id ? [] : [...above, step];
    const isListed = item.kind !== 'system' || item.recordId !== null;
    for (const { language, name, status } of isListed ? step.branches : []) {
      rows.push({
        id: item.id,
        guid: item.guid,
        parentGuid,
        kind: item.kind,
        type: item.type,
        language: language || null,
        name,
        status,
        url: urlOf(lineage, language),
        trashed: isTrashed(lineage),
        depth: lineage.length,
      });
    }
    for (const child of childrenByParent.get(item.id) ?? []) visit(child, lineage, item.guid);
  }

  for (const root of childrenByParent.get(null) ?? []) visit(root, [], null);
  return rows;
}
