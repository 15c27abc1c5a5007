import { type Database, sql } from '#core/database/database.ts';
import type { ChildOrder, ContentKind } from '#shared/content/model.ts';

/** The parent's rule, and the child's values in its master language. */
interface Sortable {
  id: number;
  rule: ChildOrder;
  kind: ContentKind;
  sortIndex: number;
  language: string;
  name: string;
  createdAt: string | null;
  changedAt: string | null;
  startPublish: string | null;
}

const SELECT_SORTABLE = `
  SELECT item.id, parent.child_order AS rule, item.kind, item.sort_index AS sortIndex, branch.language, name,
    created_at AS createdAt, changed_at AS changedAt, start_publish AS startPublish
  FROM content_items item
  JOIN content_items parent ON parent.id = item.parent_id
  JOIN content_branches branch ON branch.item_id = item.id AND branch.language = item.master_language
  JOIN content_versions version ON version.id = primary_version_id`;

/** The letters that come after z, by language. Letters in one group rank alike. */
const LETTERS_AFTER_Z: [languages: RegExp, groups: string[]][] = [
  [/^(sv|fi)\b/, ['å', 'äæ', 'öø']],
  [/^(da|no|nb|nn)\b/, ['æä', 'øö', 'å']],
];

/** Shifts any index or date into the 16 digits that sort as text the way they do as numbers. */
const NUMBER_OFFSET = 4e15;

export function reorderItem(db: Database, id: number): void {
  storeSortKeys(db, sql<Sortable>(db, `${SELECT_SORTABLE} WHERE item.id = ?`).all(id));
}

export function reorderChildren(db: Database, parentId: number): void {
  storeSortKeys(db, sql<Sortable>(db, `${SELECT_SORTABLE} WHERE item.parent_id = ?`).all(parentId));
}

function storeSortKeys(db: Database, items: Sortable[]): void {
  const update = sql(db, 'UPDATE content_items SET sort_key = @key WHERE id = @id AND sort_key <> @key');
  for (const item of items) update.run({ id: item.id, key: sortKeyOf(item) });
}

/** Every rule becomes plain ascending text, so that one index serves them all. Folders lead, system nodes trail. */
function sortKeyOf(item: Sortable): string {
  if (item.kind === 'system') return '2';
  return (item.kind === 'folder' ? '0' : '1') + keyByRule(item);
}

function keyByRule({
  rule,
  sortIndex,
  name,
  language,
  createdAt,
  changedAt,
  startPublish,
}: Sortable): string {
  const digits = (number: number): string => String(NUMBER_OFFSET + number);
  const time = (instant: string | null): number => (instant ? Date.parse(instant) : 0);
  switch (rule) {
    case 'None':
      return '';
    case 'Alphabetical':
      return alphabeticalKey(name, language);
    case 'Index':
    case 'Rank':
      return digits(sortIndex);
    case 'CreatedAscending':
      return digits(time(createdAt));
    case 'CreatedDescending':
      return digits(-time(createdAt));
    case 'ChangedDescending':
      return digits(-time(changedAt));
    case 'PublishedAscending':
      return digits(time(startPublish));
    case 'PublishedDescending':
      return digits(-time(startPublish));
  }
}

/** Intl can compare two names but gives no key that an index could hold. */
function alphabeticalKey(name: string, language: string): string {
  const groups = LETTERS_AFTER_Z.find(([languages]) => languages.test(language))?.[1] ?? [];
  return name
    .trim()
    .toLowerCase()
    .normalize()
    .replace(/[åäæöø]/g, (letter) => '{|}'[groups.findIndex((group) => group.includes(letter))] ?? letter)
    .normalize('NFKD')
    .replace(/\p{M}/gu, '');
}
