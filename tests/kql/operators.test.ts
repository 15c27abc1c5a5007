import { describe, expect, test } from 'vitest';
import { ALL, bare, engineOn, rowsOf, tuplesOf } from './support.ts';

const TABLES = `
  let Sales = datatable(who:string, n:long, at:datetime)[
    "ann", 3, datetime(2026-01-02), "bo", 1, datetime(2026-01-01),
    "ann", 5, datetime(2026-01-01), "cy", long(null), datetime(2026-01-03),
  ];
  let Towns = datatable(who:string, town:string)["ann", "Umeå", "ann", "Luleå", "di", "Kiruna"]; // two homes
`;
const tuples = (query) => tuplesOf(TABLES + query);
const unordered = (query) => tuples(query).map(String).sort();
const columns = (query) => Object.keys(rowsOf(TABLES + query)[0]).join(' ');

describe('columns', () => {
  test.each([
    ['extend m = n * 2, who = toupper(who), n + 1', 'who n at m Column1'],
    ['extend n + 1 | extend n + 2', 'who n at Column1 Column2'],
    ['extend tostring(n)', 'who n at'],
    ['project at, b = who, n + 1, bin(n, 2), strlen(who)', 'at b Column1 n strlen_who'],
    ['project-away a*, n', 'who'],
    ['project-away *h*', 'n at'],
    ["project-rename ['two words'] = n", 'who two words at'],
    ['project d = dynamic({}) | project d.a.b, d["c"][0], todouble(d.e)', 'd_a_b d_c_0 d_e'],
    ['count', 'Count'],
    ['count as total', 'total'],
    [
      'summarize count(), count(), round(avg(n)), sum(n) / 2 by bin(at, 1d)',
      'at count_ count_1 avg_n Column1',
    ],
    ['summarize arg_max(at, *) by who', 'who at n'],
    ['summarize newest = arg_max(at, n), percentile(n, 99.5)', 'newest n percentile_n_99_5'],
    ['extend who1 = 1 | join Towns on who', 'who n at who1 who2 town'],
    ['union (print n = "x", z = 1)', 'who n_long n_string at z'],
    ["project count = 1, top = 2, ['__proto__'] = 3", 'count top __proto__'],
  ])('%s', (step, names) => expect(columns(`Sales | ${step}`)).toBe(names));

  test('extend reads the row as it was', () => {
    expect(tuples('Sales | take 1 | extend n = n + 1, m = n | project n, m')).toEqual([[4, 3]]);
  });

  test('a column hides a let', () => {
    expect(tuples('let n = 9; let k = n + 1; Sales | take 1 | project n, k')).toEqual([[3, 10]]);
  });
});

describe('order', () => {
  test('outlasts the column that it came from', () => {
    expect(tuples('Sales | sort by n | project who | where who != "bo" | take 2').flat()).toEqual([
      'ann',
      'ann',
    ]);
  });

  test('follows several keys', () => {
    expect(tuples('Sales | sort by at asc, strlen(who) asc | project n').flat()).toEqual([1, 5, 3, null]);
  });

  test('a filter after take sees only what was taken', () => {
    expect(tuples('Sales | top 2 by n | where n < 5 | project n')).toEqual([[3]]);
  });

  test('make_list keeps it', () => {
    expect(tuples('Sales | sort by n asc | summarize make_list(n), make_list(who, 2)')).toEqual([
      [
        [1, 3, 5],
        ['cy', 'bo'],
      ],
    ]);
  });

  test('sample takes so many, and not always the same', () => {
    const draws = Array.from(
      { length: 60 },
      () => engineOn(bare).rows({ query: `${TABLES} Sales | sample 1` }, ALL).items,
    );
    expect(draws.every((rows) => rows.length === 1)).toBe(true);
    expect(new Set(draws.map(([{ who }]) => who)).size).toBeGreaterThan(1);
  });

  test('a page comes with the total', () => {
    const page = (skip, top) =>
      engineOn(bare).rows({ query: `${TABLES} Sales | sort by n | project n` }, { skip, top });
    expect(page(1, 2)).toMatchObject({ items: [{ n: 3 }, { n: 1 }], total: 4 });
    expect([page(0, 0), page(3, 5), page(9, 5)].map(({ total }) => total)).toEqual([4, 4, 4]);
  });
});

test.each([
  ['countif(n > 1), dcountif(who, n > 1), sumif(n, who == "bo"), sum(n * 0.5)', [2, 1, 1, 4.5]],
  [
    'avgif(n, n > 1), minif(n, n > 1), maxif(n, n < 5), max(who), min(at)',
    [4, 3, 3, 'cy', '2026-01-01T00:00:00Z'],
  ],
  ['make_set(who), make_set_if(who, n > 1), make_list_if(n, n > 1)', [['ann', 'bo', 'cy'], ['ann'], [3, 5]]],
  ['make_set(pack_array(who, "x"))', [['ann', 'x', 'bo', 'cy']]],
  ['arg_max(n, who, at)', [5, 'ann', '2026-01-01T00:00:00Z']],
  ['arg_min(n, who), arg_max(at, who), max(n)', [1, 'bo', '2026-01-03T00:00:00Z', 'cy', 5]],
  ['arg_min(n + 1, toupper(who))', [2, 'BO']],
  [
    'percentile(n, 0), percentile(n, 34), percentile(n, 100), percentile(at, 75)',
    [1, 3, 5, '2026-01-02T00:00:00Z'],
  ],
  ['avg(at), sum(n * 1d), sum(-n)', ['2026-01-01T18:00:00Z', '9.00:00:00', -9]],
])('summarize %s', (aggregates, row) => expect(tuples(`Sales | summarize ${aggregates}`)).toEqual([row]));

test.each([
  ['summarize sum(n) by who', ['ann,8', 'bo,1', 'cy,0']],
  ['summarize arg_max(at, n) by who | project who, n', ['ann,3', 'bo,1', 'cy,']],
  ['summarize count() by big = n > 2', [',1', 'false,1', 'true,2']],
  ['summarize count() by 1 | count', ['1']],
  ['summarize max(n) | count', ['1']],
  ['where false | extend one = 1 | summarize arg_max(n, who, one)', [',,']],
  ['summarize by who', ['ann', 'bo', 'cy']],
  ['distinct who, at | project who', ['ann', 'ann', 'bo', 'cy']],
  ['project who | distinct *', ['ann', 'bo', 'cy']],
  ['where who in (Towns) | project n', ['3', '5']],
  ['where n !in ((Sales | where n > 2 | project n)) | project who', ['bo', 'cy']],
  ['filter who in~ (Towns | project toupper(who)) | limit 9 | count', ['2']],
  ['join kind=inner Towns on who | project n, town', ['3,Luleå', '3,Umeå', '5,Luleå', '5,Umeå']],
  [
    'join kind=leftouter Towns on who | where n != 3 | project who, isempty(town)',
    ['ann,false', 'ann,false', 'bo,true', 'cy,true'],
  ],
  [
    'join kind=leftouter (Towns | extend one = 1) on who | summarize countif(isnull(one)), countif(town == "")',
    ['2,2'],
  ],
  ['join kind=leftsemi Towns on who | project n', ['3', '5']],
  ['join kind=leftanti Towns on who | project who', ['bo', 'cy']],
  ['join kind=leftanti Sales on n | count', ['0']],
  [
    'join kind=inner (Sales | project w = who, a = at) on $left.who == $right.w and $left.at == $right.a | count',
    ['4'],
  ],
  ['union Towns | summarize count(), countif(town == ""), countif(isnull(at))', ['7,4,3']],
  ['union kind=inner Towns, Towns | distinct who', ['ann', 'bo', 'cy', 'di']],
])('%s', (steps, rows) => expect(unordered(`Sales | ${steps}`)).toEqual(rows));

test.each([
  [
    'mv-expand a',
    [
      [1, { x: 1, y: 2 }],
      ['2', { x: 1, y: 2 }],
      [[3], { x: 1, y: 2 }],
    ],
  ],
  [
    'mv-expand a, b',
    [
      [1, { x: 1 }],
      ['2', { y: 2 }],
      [[3], null],
    ],
  ],
  ['mv-expand kind=array b | project b', [[['x', 1]], [['y', 2]]]],
  ['mv-expand with_itemindex=i c = a to typeof(long) limit 1 | project c, i', [[1, 0]]],
  ['mv-expand a | mv-expand b | count', [[6]]],
  ['mv-expand b.x | project b_x', [[1]]],
])('%s', (steps, rows) => {
  expect(tuplesOf(`print a = dynamic([1, "2", [3]]), b = dynamic({"x": 1, "y": 2}) | ${steps}`)).toEqual(
    rows,
  );
});

test('an inner union keeps the columns that all tables have', () => {
  const { columns } = engineOn(bare).rows({ query: `${TABLES} union kind=inner Sales, Towns` }, ALL);
  expect(columns).toEqual([{ name: 'who', type: 'string' }]);
});

test('a number is never compared as text, nor a text as a number', () => {
  expect(
    tuplesOf('datatable(s:string)["01", "1", "1.0"] | join kind=inner (print s = "1") on s | count'),
  ).toEqual([[1]]);
  expect(tuplesOf('union (print x = 10), (print x = 9) | sort by x asc').flat()).toEqual([9, 10]);
});
