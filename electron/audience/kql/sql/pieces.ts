import type { Column } from '#shared/kql/plan.ts';
import type { Scalar } from '#shared/kql/values/types.ts';
import { commaList, q, Sql } from '../../query/sql/fragment.ts';
import type { RuntimeAggregate, RuntimeFunction } from '../runtime/install.ts';

/** Up to this length it is cheaper to repeat an expression than to open a subquery for it. */
const REPEATABLE_LENGTH = 120;

export const nameOf = ({ id }: Column): Sql => new Sql(`c${id}`);

/** The driver binds every number as a real, and a query's key in a cache is its JSON, which has no bigint. */
export function bound(value: Scalar): Sql {
  if (typeof value === 'bigint') return q`CAST(${String(value)} AS INTEGER)`;
  if (value === Infinity || value === -Infinity) return value > 0 ? q`9e999` : q`(-9e999)`;
  return q`${value}`;
}

export function runtime(name: RuntimeFunction | RuntimeAggregate, ...args: Sql[]): Sql {
  return q`${new Sql(`kql_${name}`)}(${commaList(args)})`;
}

export function joined(parts: Sql[], separator: string): Sql {
  return new Sql(
    parts.map(({ text }) => text).join(separator),
    parts.flatMap(({ values }) => values),
  );
}

/** Uses a value several times, without the text growing exponentially when such uses are nested. */
export function sharing(value: Sql, use: (value: Sql) => Sql): Sql {
  return value.text.length <= REPEATABLE_LENGTH
    ? use(value)
    : q`(SELECT ${use(q`v`)} FROM (SELECT ${value} AS v))`;
}

/** As `sharing`, for two values. */
export function sharingBoth(first: Sql, second: Sql, use: (first: Sql, second: Sql) => Sql): Sql {
  return first.text.length + second.text.length <= REPEATABLE_LENGTH
    ? use(first, second)
    : q`(SELECT ${use(q`v`, q`w`)} FROM (SELECT ${first} AS v, ${second} AS w))`;
}

/**
 * Always true, but asks every so many rows whether to go on. SQLite tests it in the first loop
 * where `after` is known, which must be the innermost: a join's rows can far outnumber those it reads.
 */
export function watched({ rowsPerCheck }: { rowsPerCheck: number }, ...after: Sql[]): Sql {
  return q`iif(random() & ${new Sql(String(rowsPerCheck - 1))}, 1, coalesce(${commaList([q`kql_go_on()`, ...after, q`1`])}))`;
}
