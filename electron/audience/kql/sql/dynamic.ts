import type { Expr } from '#shared/kql/plan.ts';
import { isWhole, type KqlType } from '#shared/kql/values/types.ts';
import { q, type Sql } from '../../query/sql/fragment.ts';
import { runtime, sharing } from './pieces.ts';

type Compile = (value: Expr) => Sql;

/** SQLite reads an index as 32 bits, and no value is long enough to have this one. */
const BEYOND_ANY_ARRAY = 2_000_000_000;

export function member(whole: Expr, key: Expr, compile: Compile): Sql {
  return q`nullif(${compile(whole)} -> ${pathTo(key, compile)}, 'null')`;
}

function pathTo(key: Expr, compile: Compile): Sql {
  if (key.kind === 'literal' && key.type === 'string') return q`${`$.${JSON.stringify(key.value)}`}`;
  if (key.type === 'string') return q`('$.' || json_quote(${compile(key)} || ''))`;
  const index = q`CAST(max(min(${compile(key)}, ${BEYOND_ANY_ARRAY}), ${-BEYOND_ANY_ARRAY}) AS INTEGER)`;
  return q`('$[' || replace(${index}, '-', '#-') || ']')`;
}

/** A dynamic number as SQLite's integer or real, and a bool as 0 or 1. Anything else is text. */
function unwrapped(value: Expr, compile: Compile): Sql {
  const [whole, key] = value.kind === 'call' && value.name === 'member' ? value.args : [];
  return whole && key ? q`(${compile(whole)} ->> ${pathTo(key, compile)})` : q`(${compile(value)} ->> '$')`;
}

const converted = (value: Sql, from: KqlType, to: KqlType): Sql =>
  runtime('convert', value, q`${from}`, q`${to}`);

export function asNumber(value: Expr, compile: Compile): Sql {
  return sharing(
    unwrapped(value, compile),
    (each) =>
      q`iif(typeof(${each}) = 'text', coalesce(${converted(each, 'string', 'long')}, ${converted(each, 'string', 'real')}), ${each})`,
  );
}

/** The common casts stay inside SQLite, which is many times quicker than a call into JavaScript. */
export function cast(value: Expr, to: KqlType, compile: Compile): Sql {
  const from = value.type;
  if (from === 'int' && to === 'long') return compile(value);
  if (to === 'real' && (isWhole(from) || from === 'timespan')) return q`(${compile(value)} + 0.0)`;
  if (from !== 'dynamic') return converted(compile(value), from, to);

  if (to === 'string')
    return sharing(
      compile(value),
      (json) => q`iif(unicode(${json}) = 34, ${json} ->> '$', coalesce(${json}, ''))`,
    );
  if (to === 'real') return sharing(unwrapped(value, compile), asReal);
  return converted(compile(value), from, to);
}

/** Text sorts after every number, so a number, the common case, is told and read in one look at the JSON. */
function asReal(value: Sql): Sql {
  const ifText = q`iif(typeof(${value}) = 'text', ${converted(value, 'string', 'real')}, NULL)`;
  return q`coalesce(nullif(min(${value}, 9e999), 9e999) + 0.0, ${ifText})`;
}
