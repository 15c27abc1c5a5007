import { randomUUID } from 'node:crypto';
import { type Database, sql } from '#core/database/database.ts';
import type { Call } from '#core/feature.ts';
import type { CategoryDetails } from '#shared/channels/content/types.ts';
import { isWithin, parentPathOf } from '#shared/content/categories.ts';
import type { Category } from '#shared/content/model.ts';
import type { Undoable } from '#shared/content/undo.ts';
import { parseCategoryPaths } from '#shared/content/values.ts';
import { mapValues } from '#shared/content/walk.ts';
import { CodedError } from '#shared/errors.ts';
import { listCategories } from '../repository/catalogues.ts';
import { undoable } from '../undo/undoable.ts';
import { itemsMentioning, refuseLoss, rewriteValues } from './rewrite-values.ts';

const ORDER_STEP = 10;
/** A package nests two elements for each level, and could not be imported again if it went much deeper. */
const MAX_DEPTH = 100;

export function createCategory(db: Database, details: CategoryDetails, call: Call): Category & Undoable {
  const { name, parentId = null, description = null, isSelectable = true } = details;
  const all = listCategories(db);
  const path = freePath(all, parentId ? requireCategory(all, parentId).path : '', name);
  refuseTooDeep(path);
  const sortOrder = details.sortOrder ?? (all.at(-1)?.sortOrder ?? 0) + ORDER_STEP;
  return undoable(db, call, { action: 'create', subject: name }, () => {
    const added = sql(db, 'INSERT INTO content_categories (path, name) VALUES (?, ?)').run(path, name);
    return saveAsLocal(db, {
      id: Number(added.lastInsertRowid),
      path,
      name,
      description,
      sortOrder,
      isSelectable,
    });
  });
}

export function changeCategory(
  db: Database,
  details: Partial<CategoryDetails> & { id: number },
  call: Call,
): Category & Undoable {
  const all = listCategories(db);
  const before = requireCategory(all, details.id);
  const {
    name = before.name,
    description = before.description,
    isSelectable = before.isSelectable,
    sortOrder = before.sortOrder,
    parentId,
  } = details;
  const newParentPath = parentId ? requireCategory(all, parentId).path : '';
  const parentPath = parentId === undefined ? parentPathOf(before.path) : newParentPath;
  if (isWithin(parentPath, before.path))
    throw new CodedError('conflict', `${before.path} cannot lie below itself.`);
  const [moved, others] = [
    all.filter(({ path }) => isWithin(path, before.path)),
    all.filter(({ path }) => !isWithin(path, before.path)),
  ];
  const path = `${parentPath}/${name}`;
  const repathed = (old: string): string => path + old.slice(before.path.length);

  return undoable(db, call, { action: 'edit', subject: before.name }, () => {
    if (path !== before.path) {
      freePath(others, parentPath, name);
      for (const each of moved) {
        refuseTooDeep(repathed(each.path));
        saveAsLocal(db, { ...each, path: repathed(each.path) });
      }
      rewritePaths(db, call, before.path, repathed);
    }
    return saveAsLocal(db, { ...before, path, name, description, isSelectable, sortOrder });
  });
}

export function removeCategory(
  db: Database,
  { id, discardValues }: { id: number; discardValues: boolean },
  call: Call,
): Category & Undoable {
  const all = listCategories(db);
  const category = requireCategory(all, id);
  return undoable(db, call, { action: 'delete', subject: category.name }, () => {
    const users = rewritePaths(db, call, category.path, () => null);
    if (!discardValues) refuseLoss(db, `the category ${category.path}`, users);
    const remove = sql(db, 'DELETE FROM content_categories WHERE id = ?');
    for (const each of all) if (isWithin(each.path, category.path)) remove.run(each.id);
    return category;
  });
}

/** Changes or drops the paths at and below one in all content, and answers with the items that had any. */
function rewritePaths(
  db: Database,
  call: Call,
  topPath: string,
  change: (path: string) => string | null,
): Set<number> {
  const users = new Set<number>();
  rewriteValues(db, call, itemsMentioning(db, JSON.stringify(topPath).slice(1, -1)), (properties, { item }) =>
    mapValues(properties, ({ property }) => {
      const paths = property.kind === 'categories' ? parseCategoryPaths(property.value ?? '') : [];
      if (!paths.some((path) => isWithin(path, topPath))) return property;
      users.add(item.id);
      const changed = paths.flatMap((path) => (isWithin(path, topPath) ? (change(path) ?? []) : path));
      return { ...property, value: changed.join(' ') || null };
    }),
  );
  return users;
}

function freePath(categories: Category[], parentPath: string, name: string): string {
  const path = `${parentPath}/${name}`;
  const rival = categories.find((each) => each.path.toLowerCase() === path.toLowerCase());
  if (rival) throw new CodedError('conflict', `There is already a category ${rival.path}.`);
  return path;
}

function refuseTooDeep(path: string): void {
  if (path.split('/').length - 1 > MAX_DEPTH)
    throw new CodedError('too-large', `Categories can be ${MAX_DEPTH} levels deep at most.`);
}

function requireCategory(categories: Category[], id: number): Category {
  const category = categories.find((each) => each.id === id);
  if (!category) throw new CodedError('not-found', `There is no category ${id}.`);
  return category;
}

function saveAsLocal(db: Database, category: Category): Category {
  sql(
    db,
    `UPDATE content_categories SET guid = coalesce(guid, @guid), path = @path, name = @name, description = @description,
       sort_order = @sortOrder, is_selectable = @isSelectable, is_local = 1 WHERE id = @id`,
  ).run({ ...category, guid: randomUUID(), isSelectable: Number(category.isSelectable) });
  return category;
}
