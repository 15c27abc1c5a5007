import { LAST_TICK } from '#shared/kql/values/datetime.ts';
import type { KqlType } from '#shared/kql/values/types.ts';
import { q, Sql } from '../../query/sql/fragment.ts';
import { runtime, sharing, sharingBoth } from './pieces.ts';

export type Operation = '+' | '-' | '*' | '/' | '%';

const PAST_CALENDAR = new Sql(String(LAST_TICK + 1n));

/** Null outside the years 1 to 9999. */
export function withinCalendar(ticks: Sql): Sql {
  return q`nullif(nullif(max(min(${ticks}, ${PAST_CALENDAR}), -1), -1), ${PAST_CALENDAR})`;
}

export function arithmetic(name: Operation, type: KqlType, [a, b]: [Sql, Sql], operands: KqlType[]): Sql {
  if (name === '%') return sharingBoth(a, b, type === 'real' ? realModulo : modulo);
  // SQLite gives null for a division by zero, as Kusto does only for integers.
  if (name === '/' && type === 'real')
    return sharingBoth(a, b, (a, b) => q`iif(${b} = 0, ${a} * 9e999, ${a} / ${b})`);

  const result = q`(${a} ${new Sql(name)} ${b})`;
  if (type === 'datetime') return withinCalendar(result);
  if (type === 'real' || operands.includes('datetime')) return result;
  if (!operands.includes('real')) return runtime('whole', result);
  return sharing(result, (ticks) => q`iif(abs(${ticks}) < 9.2e18, CAST(round(${ticks}) AS INTEGER), NULL)`);
}

/** Never negative. */
function modulo(a: Sql, b: Sql): Sql {
  return q`(${a} % ${b} - iif(${a} % ${b} < 0, iif(${b} < 0, ${b}, -${b}), 0))`;
}

function realModulo(a: Sql, b: Sql): Sql {
  return q`(mod(${a}, ${b}) + iif(mod(${a}, ${b}) < 0, abs(${b}), 0))`;
}

/** Rounds down, also below zero. A size that is not positive gives null. */
export function bin(type: KqlType, value: Sql, size: Sql): Sql {
  const binned = sharingBoth(value, size, (value, size) => {
    if (type === 'real') return q`iif(${size} > 0, floor(${value} / ${size}) * ${size}, NULL)`;
    const rest = type === 'datetime' ? q`${value} % ${size}` : modulo(value, size);
    return q`iif(${size} > 0, ${value} - ${rest}, NULL)`;
  });
  return type === 'real' || type === 'datetime' ? binned : runtime('whole', binned);
}
