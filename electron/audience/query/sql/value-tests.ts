import type { NumberTest, ValueTest } from '#shared/audience/condition.ts';
import { fold } from '#shared/audience/fold.ts';
import { type Bounds, boundsOf } from '#shared/audience/period.ts';
import type { FieldSql } from './fields.ts';
import { allOf, anyOf, q, type Sql } from './fragment.ts';
import { folded, lowered } from './functions.ts';

const COMPARISONS = { lt: q`<`, le: q`<=`, gt: q`>`, ge: q`>=` };

export function compileFieldTest(field: FieldSql, test: ValueTest, now: Date): Sql {
  const { value, rows, plainNumber } = field;
  const someValue = (passes: Sql): Sql =>
    rows ? q`EXISTS (SELECT 1 FROM ${rows.from} WHERE ${rows.where} AND ${passes})` : passes;
  if (test.op === 'empty') return q`(${someValue(q`${value} <> ''`)}) IS NOT TRUE`;
  if (test.op === 'during') return someValue(within(asTime(field), boundsOf(test.period, now)));
  const general = someValue(compileValueTest(value, test));
  return plainNumber && ('value' in test || 'min' in test)
    ? q`iif(${plainNumber.when}, ${compileNumberTest(plainNumber.value, test)}, ${general})`
    : general;
}

function compileValueTest(value: Sql, test: Exclude<ValueTest, { op: 'empty' | 'during' }>): Sql {
  const text = q`CAST(${value} AS TEXT)`;
  switch (test.op) {
    case 'is': {
      const numbers = test.values.filter((each) => typeof each === 'number');
      const words = test.values.map((each) => String(each).toLowerCase());
      // SQLite spells some fractions otherwise than JavaScript. The plus keeps it from reading "0171" as 171.
      return anyOf([...among(q`+${value}`, numbers), ...among(lowered(text), words)]);
    }
    case 'contains':
      return q`instr(${folded(text)}, ${fold(test.text)}) > 0`;
    case 'startsWith':
      return q`instr(${folded(text)}, ${fold(test.text)}) = 1`;
    case 'endsWith': {
      const ending = fold(test.text);
      return q`substr(${folded(text)}, ${-[...ending].length}, ${[...ending].length}) = ${ending}`;
    }
    case 'sortsBefore':
      return q`${text} < ${test.text}`;
    case 'sortsAfter':
      return q`${text} > ${test.text}`;
    default:
      return compileNumberTest(asNumber(value), test);
  }
}

export function compileNumberTest(number: Sql, test: NumberTest): Sql {
  return test.op === 'between'
    ? q`${number} BETWEEN ${test.min} AND ${test.max}`
    : q`${number} ${COMPARISONS[test.op]} ${test.value}`;
}

export function within(time: Sql, { start, end }: Bounds): Sql {
  const limits = [
    ...(start === null ? [] : [q`${time} >= ${start}`]),
    ...(end === null ? [] : [q`${time} < ${end}`]),
  ];
  return limits.length > 0 ? allOf(limits) : q`${time} IS NOT NULL`;
}

/** NULL unless the whole value is a number: a cast alone would read `12 monkeys` as 12. */
export function asNumber(value: Sql): Sql {
  return q`iif(CAST(${value} AS NUMERIC) = ${value}, CAST(${value} AS NUMERIC))`;
}

/** NULL unless the value is a date. SQLite by itself would take a plain number for a Julian day. */
export function asTime({ value, isTime }: FieldSql): Sql {
  return isTime
    ? value
    : q`iif(${value} GLOB '[0-9][0-9][0-9][0-9]-[0-9][0-9]-*', round(unixepoch(${value}, 'subsec') * 1000))`;
}

/** One bound value however long the list is, since a statement can have only so many. */
export function among(value: Sql, list: (string | number)[]): Sql[] {
  if (list.length <= 1) return list.map((only) => q`${value} = ${only}`);
  return [q`${value} IN (SELECT value FROM json_each(${JSON.stringify(list)}))`];
}
