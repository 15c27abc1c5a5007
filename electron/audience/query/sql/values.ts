import { fold } from '#shared/audience/fold.ts';
import type { ValuesRequest } from '../engine.ts';
import type { FieldSql } from './fields.ts';
import { q, type Sql } from './fragment.ts';
import { folded, lowered } from './functions.ts';

/**
 * Selects `value` and `count`. `owners` follows FROM and has a WHERE; `ownerId` tells its rows apart.
 * Spellings that differ only in case are one value, as they are for `is`.
 */
export function compileTopValues(
  owners: Sql,
  ownerId: Sql,
  { value, rows }: FieldSql,
  { search, top }: ValuesRequest,
): Sql {
  const pairs = rows
    ? q`SELECT owner, each.value FROM (SELECT ${ownerId} AS owner,
          (SELECT json_group_array(${value}) FROM ${rows.from} WHERE ${rows.where}) AS list FROM ${owners}), json_each(list) AS each`
    : q`SELECT ${ownerId} AS owner, ${value} AS value FROM ${owners}`;
  const text = q`CAST(value AS TEXT)`;
  const isWanted = search ? q`instr(${folded(text)}, ${fold(search)}) > 0` : q`TRUE`;
  return q`SELECT min(value) AS value, ${rows ? q`count(DISTINCT owner)` : q`count(*)`} AS count FROM (${pairs})
    WHERE value <> '' AND ${isWanted} GROUP BY ${lowered(text)} ORDER BY 2 DESC, 1 LIMIT ${top}`;
}
