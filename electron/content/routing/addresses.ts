import { type Database, sql } from '#core/database/database.ts';
import { type LanguageSetting, languagesToTry } from '#shared/content/languages.ts';
import { joinPath } from '#shared/content/segments.ts';
import { findItem, lineageOf } from '../repository/items.ts';
import { WITH_SUBTREE } from '../repository/subtree.ts';
import { LEADING_VERSION } from './simple-addresses.ts';
import { type PathStep, urlOf } from './urls.ts';

interface AddressedBranch {
  language: string;
  segment: string | null;
  simpleAddress: string | null;
  wasPublished: 0 | 1;
}

/** An item with all that its addresses are made from. */
export interface Place extends PathStep {
  parentId: number;
  branches: AddressedBranch[];
  /** Null where it inherits. */
  settings: LanguageSetting[] | null;
}

export interface Address {
  /** Null for media, which all sites share. */
  siteId: number | null;
  language: string;
  path: string;
  isSimple: boolean;
  /** Only then can a visitor know of it. */
  wasPublished: boolean;
}

const COLUMNS = `item.id, item.guid, item.kind, item.master_language AS masterLanguage, item.parent_id AS parentId,
  branch.language, branch.segment,
  (SELECT settings FROM content_language_settings WHERE item_id = item.id) AS settings,
  (SELECT simple_address FROM content_versions WHERE id = ${LEADING_VERSION}) AS simpleAddress,
  EXISTS (SELECT 1 FROM content_versions WHERE item_id = item.id AND language = branch.language
    AND status IN ('Published', 'PreviouslyPublished')) AS wasPublished`;

type Row = Omit<Place, 'branches' | 'settings'> & AddressedBranch & { settings: string | null };

/** From the top of the tree down to the item. Empty if there is no such item. */
export function placesDownTo(db: Database, itemId: number): Place[] {
  const item = findItem(db, itemId);
  const rowsOf = sql<Row>(
    db,
    `SELECT ${COLUMNS} FROM content_items item JOIN content_branches branch ON branch.item_id = item.id
     WHERE item.id = ? ORDER BY branch.id`,
  );
  return placesIn((item ? lineageOf(db, item) : []).flatMap(({ id }) => rowsOf.all(id)));
}

/** The way from an item, which is left out, down to each of its descendants. Parents come first. */
export function* waysBelow(db: Database, itemId: number): Generator<Place[]> {
  const rows = sql<Row>(
    db,
    `${WITH_SUBTREE} SELECT ${COLUMNS} FROM subtree CROSS JOIN content_items item ON depth > 0 AND item.id = subtree.id
     CROSS JOIN content_branches branch ON branch.item_id = item.id`,
  ).all(itemId);
  const childrenOf = Map.groupBy(placesIn(rows), ({ parentId }) => parentId);
  function* visit(parentId: number, way: Place[]): Generator<Place[]> {
    for (const child of childrenOf.get(parentId) ?? []) {
      yield [...way, child];
      yield* visit(child.id, [...way, child]);
    }
  }
  yield* visit(itemId, []);
}

function placesIn(rows: Row[]): Place[] {
  const places = new Map<number, Place>();
  for (const { id, guid, kind, masterLanguage, parentId, settings, ...branch } of rows) {
    const place: Place = places.get(id) ?? {
      id,
      guid,
      kind,
      masterLanguage,
      parentId,
      branches: [],
      settings: JSON.parse(settings ?? 'null'),
    };
    place.branches.push(branch);
    places.set(id, place);
  }
  return [...places.values()];
}

/** The addresses of the last item of a lineage: in its own languages, and in those that borrow from them. */
export function addressesOf(lineage: readonly Place[]): Address[] {
  const branches = lineage.at(-1)?.branches ?? [];
  const settings = lineage.findLast((place) => place.settings)?.settings ?? [];
  const branchIn = (language: string) => branches.find((each) => each.language === language);

  return [...new Set([...branches, ...settings].map((each) => each.language))].flatMap((language) => {
    const own = branchIn(language);
    const shown = languagesToTry(settings, language).flatMap((each) => branchIn(each.language) ?? []);
    const sources = own ? [own, ...shown] : shown;
    const address =
      sources.length > 0 &&
      addressIn(
        lineage,
        language,
        sources.some((each) => each.wasPublished),
      );
    if (!address) return [];
    if (!own?.simpleAddress) return [address];
    const path = joinPath(own.simpleAddress.split('/'));
    return [address, { ...address, path, isSimple: true, wasPublished: own.wasPublished === 1 }];
  });
}

export function addressIn(
  lineage: readonly Place[],
  language: string,
  wasPublished: boolean,
): Address | null {
  const [top] = lineage;
  const path = urlOf(lineage, language);
  const siteId = top?.kind === 'page' ? top.id : null;
  return path ? { siteId, language, path, isSimple: false, wasPublished } : null;
}
