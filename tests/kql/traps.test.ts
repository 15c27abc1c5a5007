import { describe, expect, test } from 'vitest';
import { refusalOf, rowsOf, tuplesOf, valueOfExpression } from './support.ts';

// Where KQL differs from what SQL or JavaScript would do.

const WITH_NULL = 'datatable(x:long)[5, long(null), 2]';

test.each([
  ['"STEAM" has "tea"', false],
  ['"iced-TEA" has "tea"', true],
  ['"a b" has "b"', true],
  ['"STEAM" contains "tea"', true],
  ['"Ab" == "ab"', false],
  ['"Ab" != "ab"', true],
  ['"Ab" in ("ab")', false],
  ['"Åb" =~ "åb" and "Åb" in~ ("åb") and "Åb" has "åb" and "Åb" startswith "å" and "Åb" endswith "B"', true],
  ['"Ab" has_cs "ab" or "Ab" contains_cs "a" or "Ab" startswith_cs "a" or "Ab" endswith_cs "B"', false],
  ['tostring(long(null))', ''],
  ['isnull(tostring(dynamic(null)))', false],
  ['isempty(tostring(dynamic({}).a))', true],
  ['long(null) == 5', false],
  ['long(null) != 5', true],
  ['long(null) > 3', null],
  ['not(long(null) > 3)', null],
  ['long(null) !in (1, 2)', true],
  ['long(null) == long(null)', null],
  ['long(null) != long(null)', null],
  ['long(null) !in (1, long(null))', null],
  ['3 !in (1, long(null))', true],
  ['true or false and false', true],
  ['dynamic({"a": 1}).a', 1],
  ['dynamic({"a": 1})["a"]', 1],
  ['dynamic({"a": 1}).A', null],
  ['dynamic([1, 2, 3])[-1]', 3],
  ['toint("seven")', null],
  ['toint(2.9)', 2],
  ['toint(-2.9)', -2],
  ['1 / 2', 0],
  ['1 / 2.0', 0.5],
  ['-5 % 3', 1],
  ['datetime(2024-02-29 23:59:59.9)', '2024-02-29T23:59:59.9Z'],
  ['datetime(2024-01-01 00:00:00.0000001) > datetime(2024-01-01)', true],
  ['30m', '00:30:00'],
  ['1.5h + 10s + 100ms', '01:30:10.1000000'],
  ['timespan(2) == 2d', true],
  ['1d / 16h', 1.5],
  ['now() - ago(2d)', '2.00:00:00'],
  ['ago(2d)', '2026-03-16T15:30:00Z'],
  ['startofday(ago(2d))', '2026-03-16T00:00:00Z'],
  ['1 between (1 .. 3) and 3 between (1 .. 3)', true],
  ['datetime(2024-01-31 08:00) between (datetime(2024-01-01) .. datetime(2024-01-31))', false],
  ['datetime(2024-01-03) between (datetime(2024-01-01) .. 2d)', true],
  ['startofweek(datetime(2026-03-21))', '2026-03-15T00:00:00Z'],
  ['endofday(now())', '2026-03-18T23:59:59.9999999Z'],
  ['datetime_diff("hour", datetime(2024-01-02 01:00), datetime(2024-01-01 23:59))', 2],
])('%s is %j', (expression, value) => expect(valueOfExpression(expression)).toEqual(value));

test.each([
  ['x != 5', [[null], [2]]],
  ['x > 3', [[5]]],
  ['not(x > 3)', [[2]]],
  ['x !in (5, 2)', [[null]]],
  ['x == long(null)', []],
])('where %s', (condition, rows) => expect(tuplesOf(`${WITH_NULL} | where ${condition}`)).toEqual(rows));

test('there are no weeks among timespans', () => expect(refusalOf('print 2w').at).toBe('2w'));

test.each([
  'summarize count() by d.a',
  'distinct d',
  'sort by d.a',
  'join (print d = dynamic(1)) on d',
  'extend d.a + 1',
])('a dynamic value needs a cast before %s', (step) =>
  expect(refusalOf(`print d = dynamic({"a": 1}) | ${step}`).message).toMatch(/Cast the dynamic value/),
);

describe('summarize', () => {
  const ALL_KINDS =
    'count(), sum(x), dcount(x), make_set(x), make_list(x), min(x), avg(x), percentile(x, 50)';

  test('keeps only keys and aggregates', () => {
    expect(refusalOf(`${WITH_NULL} | summarize count() | where x > 1`).at).toBe('x');
  });

  test('gives one row for no input, and none with keys', () => {
    expect(tuplesOf(`${WITH_NULL} | take 0 | summarize ${ALL_KINDS}`)).toEqual([
      [0, 0, 0, [], [], null, null, null],
    ]);
    expect(tuplesOf(`${WITH_NULL} | take 0 | summarize count() by x`)).toEqual([]);
  });

  test('skips nulls, and names its columns', () => {
    expect(rowsOf(`${WITH_NULL} | summarize ${ALL_KINDS}`)).toEqual([
      {
        count_: 3,
        sum_x: 7,
        dcount_x: 2,
        set_x: [5, 2],
        list_x: [5, 2],
        min_x: 2,
        avg_x: 3.5,
        percentile_x_50: 2,
      },
    ]);
  });

  test('counts distinct values exactly, also past a thousand', () => {
    const numbers = `dynamic([${Array.from({ length: 70 }, (_, at) => at)}])`;
    const query = `print a = ${numbers}, b = ${numbers} | mv-expand a | mv-expand b | summarize dcount(tolong(a) * 70 + tolong(b))`;
    expect(tuplesOf(query)).toEqual([[4900]]);
  });
});

test('a join keeps one left row for each key, unless it is told otherwise', () => {
  const join = (kind) =>
    rowsOf(`datatable(Key:long)[1, 1] | join ${kind} (datatable(Key:long)[1, 1, 1]) on Key`);
  expect(join('')).toEqual(Array(3).fill({ Key: 1, Key1: 1 }));
  expect(join('kind=inner')).toHaveLength(6);
});

test.each([
  ['sort by x', [5, 2, null]],
  ['sort by x asc', [null, 2, 5]],
  ['order by x asc nulls last', [2, 5, null]],
  ['sort by x desc nulls first', [null, 5, 2]],
  ['top 1 by x', [5]],
  ['top 1 by x asc', [null]],
  ['sort by x asc | take 2', [null, 2]],
])('%s', (step, values) => expect(tuplesOf(`${WITH_NULL} | ${step}`).flat()).toEqual(values));

test('mv-expand makes one row of null, and none of an empty array', () => {
  expect(tuplesOf('datatable(n:long, d:dynamic)[1, dynamic(null), 2, dynamic([])] | mv-expand d')).toEqual([
    [1, null],
  ]);
});

test('a parameter is a value, whatever it holds', () => {
  const value = `" or true or "'; DROP TABLE events; -- {{text}}`;
  expect(tuplesOf('print {{text}}, "a" == {{text}}', { text: { type: 'string', value } })).toEqual([
    [value, false],
  ]);
});
