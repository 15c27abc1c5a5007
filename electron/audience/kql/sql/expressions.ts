import type { Expr, Selection } from '#shared/kql/plan.ts';
import { ticksAt } from '#shared/kql/values/datetime.ts';
import { isWhole } from '#shared/kql/values/types.ts';
import { allOf, anyOf, commaList, q, Sql } from '../../query/sql/fragment.ts';
import { lowered } from '../../query/sql/functions.ts';
import { arithmetic, bin, withinCalendar } from './arithmetic.ts';
import { asNumber, cast, member } from './dynamic.ts';
import { bound, joined, runtime, sharing, sharingBoth } from './pieces.ts';
import { type Compiler, fromWhere, orMissing, type Relation } from './relation.ts';

type Call = Extract<Expr, { kind: 'call' }>;

/** SQLite's search is quadratic and cannot be stopped, so it gets only short texts to look for. */
const SHORT_TEXT = 100;

const isGiven = (value: Expr): boolean => value.kind === 'literal' && value.value !== null;

export function compileExpression(value: Expr, rows: Relation, compiler: Compiler): Sql {
  switch (value.kind) {
    case 'literal':
      return bound(value.value);
    case 'column':
      return rows.value(value.column);
    case 'call':
      return (
        compileOnExpressions(value, rows, compiler) ??
        compileOnValues(
          value,
          value.args.map((arg) => compiler.expression(arg, rows)),
          compiler,
        )
      );
    case 'in':
      return (
        byShortcut(value.value, value.tables.length > 0 ? [] : value.list, rows) ??
        compileIn(value, rows, compiler)
      );
    case 'toscalar':
      return orMissing(q`(${select(value.of, compiler)})`, value);
    case 'parameter':
      throw new Error('A query cannot run without its parameters.');
  }
}

function select({ plan, value }: Selection, compiler: Compiler, wrap = (each: Sql): Sql => each): Sql {
  const rows = compiler.relation(plan);
  return q`SELECT ${wrap(compiler.expression(value, rows))} ${fromWhere(rows)}`;
}

function byShortcut(subject: Expr, list: Expr[], rows: Relation): Sql | undefined {
  const constants = list.flatMap((each) => (each.kind === 'literal' ? [each.value] : []));
  const isConstant = list.length > 0 && constants.length === list.length;
  return subject.kind === 'column' && isConstant ? rows.among?.(subject.column, constants) : undefined;
}

/** Like a chain of `==`: null differs from every value, and whether it equals null is unknown. */
function compileIn(
  { value, list, tables }: Extract<Expr, { kind: 'in' }>,
  rows: Relation,
  compiler: Compiler,
): Sql {
  const isText = value.type === 'string';
  const known = (each: Sql): Sql => (isText ? each : q`coalesce(${each}, x'')`);
  const sets = tables.map((table) => select(table, compiler, known));
  const items = list.map((each) => compiler.expression(each, rows));
  const test = (subject: Sql, items: Sql[]): Sql => {
    const all = items.length > 0 ? [...sets, commaList(items.map(known))] : sets;
    const isFound = anyOf(all.map((set) => q`(${known(subject)} IN (${set}))`));
    return isText ? isFound : q`nullif(${isFound}, iif(${subject} IS NULL, 1, NULL))`;
  };
  const subject = compiler.expression(value, rows);
  return isText && sets.length + Math.sign(items.length) === 1
    ? test(subject, items)
    : sharing(subject, (each) => test(each, items));
}

/** The calls that look at how their arguments are made. */
function compileOnExpressions(
  { name, type, args: [first, second] }: Call,
  rows: Relation,
  compiler: Compiler,
): Sql | undefined {
  const compile = (each: Expr): Sql => compiler.expression(each, rows);
  if (!first) return undefined;
  if (name === 'cast') return cast(first, type, compile);
  if (name === 'number') return asNumber(first, compile);
  if (name === 'tolower')
    return first.kind === 'literal'
      ? bound(String(first.value).toLowerCase())
      : sharing(compile(first), lowered);
  if (!second) return undefined;
  if (name === 'member') return member(first, second, compile);
  if (name === 'contains' && isShortText(second))
    return q`(instr(${compile(first)}, ${compile(second)}) > 0)`;
  if (name !== '==') return undefined;

  const shortcut = byShortcut(first, [second], rows) ?? byShortcut(second, [first], rows);
  if (shortcut) return shortcut;
  if (first.type === 'string' || isGiven(first) || isGiven(second))
    return q`(${compile(first)} IS ${compile(second)})`;
  return sharingBoth(
    compile(first),
    compile(second),
    (a, b) => q`iif(coalesce(${a}, ${b}) IS NULL, NULL, ${a} IS ${b})`,
  );
}

function isShortText(value: Expr): boolean {
  if (value.kind === 'call' && value.name === 'tolower') return value.args.every(isShortText);
  return value.kind === 'literal' && String(value.value).length <= SHORT_TEXT;
}

function compileOnValues({ name, type, args }: Call, values: Sql[], { now }: Compiler): Sql {
  const [a = q`0`, b = q`0`, c = q`0`] = values;
  switch (name) {
    case '+':
    case '-':
    case '*':
    case '/':
    case '%':
      return arithmetic(
        name,
        type,
        [a, b],
        args.map((each) => each.type),
      );
    case '<':
    case '<=':
    case '>':
    case '>=':
      return q`(${a} ${new Sql(name)} ${b})`;
    case 'between':
      return q`(${a} BETWEEN ${b} AND ${c})`;
    case 'and':
      return allOf(values);
    case 'or':
      return anyOf(values);
    case 'not':
      return q`(NOT ${a})`;
    case 'isnull':
      return q`(${a} IS NULL)`;
    case 'isnotnull':
      return q`(${a} IS NOT NULL)`;
    case 'isempty':
      return q`(${a} = '')`;
    case 'isnotempty':
      return q`(${a} <> '')`;
    case 'case': {
      const words = values.map(
        (each, at) => q`${at === values.length - 1 ? q`ELSE` : at % 2 ? q`THEN` : q`WHEN`} ${each}`,
      );
      return q`(CASE ${joined(words, ' ')} END)`;
    }
    case 'coalesce':
      return orMissing(
        q`coalesce(${commaList(type === 'string' ? values.map((each) => q`nullif(${each}, '')`) : values)})`,
        { type },
      );
    case 'bin':
    case 'floor':
      return bin(type, a, b);
    case 'sign':
      return q`(sign(${a}) + 0.0)`;
    case 'ceiling':
    case 'sqrt':
    case 'pow':
    case 'exp':
      return q`${new Sql(name)}(${commaList(values)})`;
    case 'now':
    case 'ago':
      return withinCalendar(q`${bound(ticksAt(now.getTime()))} ${name === 'now' ? q`+` : q`-`} ${a}`);
    case 'random':
      return q`random()`;
    case '==':
    case 'cast':
    case 'number':
    case 'member':
      throw new Error(`${name} lacks an argument.`);
    default: {
      const result = runtime(name, ...values);
      // A JavaScript number comes back as a real.
      return isWhole(type) ? q`CAST(${result} AS INTEGER)` : orMissing(result, { type });
    }
  }
}
