import type { Column, Expr, Plan, SortKey } from '#shared/kql/plan.ts';
import type { Scalar } from '#shared/kql/values/types.ts';
import { allOf, commaList, q, type Sql } from '../../query/sql/fragment.ts';
import { nameOf, watched } from './pieces.ts';

/** One SELECT in the making. Ask for all values before the source, so that it can leave out the unused. */
export interface Relation {
  value(column: Column): Sql;
  source(): Sql;
  tests: Sql[];
  /** A column by which rows are quickly looked up where they lie. */
  indexed?: Column;
  /** A quicker test than comparing a column's value with each of some constants, if there is one. */
  among?(column: Column, values: Scalar[]): Sql | undefined;
}

/** Plans and expressions hold each other, and reach each other through this. */
export interface Compiler {
  now: Date;
  rowsPerCheck: number;
  relation(plan: Plan): Relation;
  expression(value: Expr, rows: Relation): Sql;
  /** A name for a table that no other has. */
  alias(): Sql;
}

export const fromWhere = (rows: Relation): Sql => q`FROM ${rows.source()} WHERE ${allOf(rows.tests)}`;

/** With an OFFSET, SQLite never merges a subquery into its parent, which would copy expressions without bound. */
export const UNMERGED = q`LIMIT -1 OFFSET 0`;

/** Rows that come from a subquery, which `render` writes for the columns that were asked for. */
export function subquery(compiler: Compiler, render: (columns: Column[]) => Sql): Relation {
  const alias = compiler.alias();
  const used = new Set<Column>();
  return {
    value(column) {
      used.add(column);
      return q`${alias}.${nameOf(column)}`;
    },
    source: () => q`(${render([...used])}) AS ${alias}`,
    tests: [watched(compiler)],
  };
}

export function selectList(columns: Column[], valueIn: (column: Column) => Sql, ifNone = q`1`): Sql {
  return columns.length > 0
    ? commaList(columns.map((column) => q`${valueIn(column)} AS ${nameOf(column)}`))
    : ifNone;
}

/** Closes a SELECT. What follows it sees plain columns. */
export function sealed(compiler: Compiler, rows: Relation, ending = UNMERGED): Relation {
  return subquery(
    compiler,
    (columns) => q`SELECT ${selectList(columns, rows.value)} ${fromWhere(rows)} ${ending}`,
  );
}

export function orderBy(order: SortKey[], rows: Relation): Sql {
  const keys = order.map(
    ({ column, isDescending, hasNullsFirst }) =>
      q`${rows.value(column)} ${isDescending ? q`DESC` : q`ASC`} NULLS ${hasNullsFirst ? q`FIRST` : q`LAST`}`,
  );
  return keys.length > 0 ? q`ORDER BY ${commaList(keys)}` : q``;
}

/** A string is never null. */
export function orMissing(value: Sql, { type }: Pick<Column, 'type'>): Sql {
  return type === 'string' ? q`coalesce(${value}, '')` : value;
}
