import type { ListQuery } from '#shared/audience/api/list.ts';
import type { Page } from '#shared/channels/channel.ts';
import type { SortKey } from '#shared/odata/read.ts';
import type { FieldSql } from '../query/sql/fields.ts';
import { commaList, q, type Sql } from '../query/sql/fragment.ts';
import { sortValue } from '../query/sql/sort.ts';
import type { SqlEngine } from '../query/sql-engine.ts';

export type Paging = Pick<ListQuery, '$skip' | '$top'>;

interface Selection {
  /** A row's number, which is also the order when nothing else is. */
  id: Sql;
  /** What follows FROM. */
  matches: Sql;
  order: SortKey[];
  fieldOf(path: string): FieldSql;
}

/** A page of row numbers. Missing values go last in both directions, and ties by number, so pages never overlap. */
export function selectPage(
  engine: SqlEngine,
  { id, matches, order, fieldOf }: Selection,
  { $skip, $top }: Paging,
): Page<number> {
  const direction = (key?: SortKey): Sql => (key?.descending ? q`DESC` : q`ASC`);
  const keys = commaList([
    ...order.map((key) => q`${sortValue(fieldOf(key.field))} ${direction(key)} NULLS LAST`),
    q`${id} ${direction(order.at(-1))}`,
  ]);
  const select = (query: Sql): number[] => engine.prepare<number>(query).pluck().all();
  const items = select(q`SELECT ${id} FROM ${matches} ORDER BY ${keys} LIMIT ${$top} OFFSET ${$skip}`);
  const isLastPage = items.length < $top && (items.length > 0 || $skip === 0);
  const [total = 0] = isLastPage ? [$skip + items.length] : select(q`SELECT count(*) FROM ${matches}`);
  return { items, total };
}
