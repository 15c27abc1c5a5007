import { randomUUID } from 'node:crypto';
import { type Database, sql } from '#core/database/database.ts';
import { blankProperties } from '#shared/content/blank-properties.ts';
import type { ContentKind } from '#shared/content/model.ts';
import { DEFAULT_PAGE_SETTINGS } from '#shared/content/page-settings.ts';
import { DEFAULT_SORT_INDEX, isSortedByIndex, MAX_SORT_INDEX } from '#shared/content/structure.ts';
import { CodedError } from '#shared/errors.ts';
import { requireLanguage } from '../languages/site-languages.ts';
import { makePrimary } from '../repository/branches.ts';
import { findType, noteLanguage } from '../repository/catalogues.ts';
import type { Item } from '../repository/items.ts';
import { reorderItem } from '../repository/order.ts';
import { addVersion, type VersionContent } from '../repository/versions.ts';
import { requireItem } from '../repository/views.ts';
import { freeSegment } from '../routing/segments.ts';
import { requireParent, type StructureCall } from './placement.ts';

interface NewItem {
  parentId: number;
  typeId: number;
  kind: ContentKind;
  name: string;
  /** The master language. Media and folders have none, whatever is given. */
  language: string;
  fileAddress?: string;
  isPublished?: boolean;
}

type ItemRow = Pick<Item, 'guid' | 'kind' | 'typeId' | 'masterLanguage' | 'childOrder' | 'sortIndex'> & {
  parentId: number;
};

/** Adds an item, as a draft unless told otherwise, with a segment made from its name. */
export function createItem(db: Database, call: StructureCall, wanted: NewItem): Item {
  const { parentId, typeId, kind, name } = wanted;
  const type = findType(db, typeId);
  if (!type) throw new CodedError('not-found', `There is no content type ${typeId}.`);
  if (type.kind !== kind) throw new CodedError('invalid-input', `${type.name} is not a type of ${kind}.`);
  const parent = requireParent(db, call, parentId, { kind, typeId, levels: 0 });
  const language = kind === 'page' || kind === 'block' ? adoptLanguage(db, wanted.language) : '';

  const id = insertItem(db, {
    guid: randomUUID(),
    parentId,
    kind,
    typeId,
    masterLanguage: language,
    childOrder: kind === 'page' ? 'CreatedDescending' : 'Alphabetical',
    sortIndex: kind === 'page' ? indexForNewChild(db, parent) : DEFAULT_SORT_INDEX,
  });
  addFirstDraft(db, call, id, {
    ...DEFAULT_PAGE_SETTINGS,
    language,
    status: kind === 'folder' ? null : wanted.isPublished ? 'Published' : 'CheckedOut',
    name,
    segment: kind === 'block' ? null : freeSegment(db, parentId, language, name),
    startPublish: wanted.isPublished ? call.now.toISOString() : null,
    stopPublish: null,
    fileAddress: wanted.fileAddress ?? null,
    properties: blankProperties(type),
  });
  reorderItem(db, id);
  return requireItem(db, id);
}

export function insertItem(db: Database, row: ItemRow): number {
  const added = sql(
    db,
    `INSERT INTO content_items (guid, parent_id, kind, type_id, master_language, child_order, sort_index)
     VALUES (@guid, @parentId, @kind, @typeId, @masterLanguage, @childOrder, @sortIndex)`,
  ).run(row);
  return Number(added.lastInsertRowid);
}

export function addFirstDraft(
  db: Database,
  { now, caller }: StructureCall,
  itemId: number,
  values: Omit<VersionContent, 'createdAt' | 'changedAt' | 'savedAt' | 'savedBy'>,
): void {
  const instant = now.toISOString();
  const draft = { ...values, createdAt: instant, changedAt: instant, savedAt: instant, savedBy: caller.name };
  makePrimary(db, itemId, addVersion(db, itemId, draft, true), draft);
}

/** Where children have been put in order by hand, a new one goes last. */
function indexForNewChild(db: Database, parent: Item): number {
  if (!isSortedByIndex(parent.childOrder)) return DEFAULT_SORT_INDEX;
  const last = sql<number | null>(
    db,
    "SELECT max(sort_index) FROM content_items WHERE parent_id = ? AND kind = 'page'",
  );
  return Math.min((last.pluck().get(parent.id) ?? 0) + DEFAULT_SORT_INDEX, MAX_SORT_INDEX);
}

/** The first item of an empty workspace may have any language, which becomes the site's. */
function adoptLanguage(db: Database, code: string): string {
  if (sql(db, 'SELECT 1 FROM content_languages').get()) requireLanguage(db, code);
  noteLanguage(db, code);
  return code;
}
