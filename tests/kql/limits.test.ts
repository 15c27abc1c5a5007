import { describe, expect, test } from 'vitest';
import { cancelled } from '#core/execute.ts';
import { ALL, bare, engineOn, failureOf, refusalOf, tuplesOf, withEvents } from './support.ts';

const times = (count, make) => Array.from({ length: count }, (_, at) => make(at)).join('');
const doubling = (count, first, next) =>
  `let a0 = ${first};${times(count, (at) => `let a${at + 1} = ${next(`a${at}`)};`)}`;

test.each([
  ['a long text', `print "${'a'.repeat(20_000)}"`, /too many characters/],
  ['deep parentheses', `print ${'('.repeat(300)}1${')'.repeat(300)}`, /nested too deeply/],
  ['a deep dynamic literal', `print dynamic(${'['.repeat(300)}${']'.repeat(300)})`, /nested too deeply/],
  ['a long chain of lets', `${doubling(200, '1', (a) => a)} print a200`, /nested too deeply/],
  ['lets that double a value', `${doubling(30, '1', (a) => `${a} + ${a}`)} print a30`, /too many terms/],
  [
    'lets that double a table',
    `${doubling(20, 'Events', (a) => `union ${a}, ${a}`)} a20`,
    /too many operators/,
  ],
  ['a long pipeline', `Events ${'| take 1'.repeat(200)}`, /too many operators/],
  ['joins that double the columns', `Events ${'| join Events on DeviceId'.repeat(20)}`, /too many columns/],
  [
    'a string that doubles',
    `print s = "ab" ${'| extend s = strcat(s, s)'.repeat(40)}`,
    /more than 1,000,000/,
  ],
  [
    'a string that squares',
    `print s = "aaaa" ${'| extend s = replace_string(s, "a", s)'.repeat(6)}`,
    /more than 1,000,000/,
  ],
  ['an array that deepens', `print a = dynamic(1) ${'| extend a = pack_array(a)'.repeat(120)}`, /levels/],
  ['an integer that overflows', 'print 9223372036854775807 + 1', /64 bits/],
  ['a sum that overflows', 'datatable(x:long)[9223372036854775807, 1] | summarize sum(x)', /64 bits/],
])('%s is too large', (_, query, message) => {
  expect(refusalOf(query)).toMatchObject({ code: 'too-large', message: expect.stringMatching(message) });
});

test.each([
  ['columns that double', `print x = 1.0 ${'| extend x = x + x'.repeat(190)}`, 2 ** 190],
  ['nested casts', `print ${'todouble(pack_array('.repeat(12)}1${')[0])'.repeat(12)}`, 1],
  ['a long or', `print x = 900 | where ${times(1000, (at) => `x == ${at} or `)} false`, 900],
  ['a long list', `print x = 2900 | where x in (${times(3000, (at) => `${at},`)} 0)`, 2900],
  ['many steps', `print x = 1 ${'| summarize x = max(x)'.repeat(190)}`, 1],
  ['many joins', `let T = print x = 1; T ${'| join kind=leftsemi T on x'.repeat(64)}`, 1],
])('%s stay within bounds', (_, query, value) => {
  expect(engineOn(bare).rows({ query }, ALL).items.map(Object.values)).toEqual([[value]]);
});

describe('a runaway query', () => {
  const NUMBERS = `let n = dynamic([${times(999, (at) => `${at},`)} 999]);`;
  const EXPANSIONS = `print k = 1 ${times(5, (at) => `| mv-expand c${at} = n`)}`;
  const EXPANDED = `${NUMBERS} ${EXPANSIONS}`;
  const JOINED = `Events ${'| join kind=inner (Events | project DeviceId, Value) on DeviceId'.repeat(6)}`;
  const RUNAWAYS = [
    ['a self-join', `${JOINED} | count`],
    ['a self-join that finds nothing', `${JOINED} | where strlen(Value) + strlen(Value6) < 0`],
    ['an outer self-join', `${JOINED.replaceAll('inner', 'leftouter')} | where Value != Value6`],
    ['a sorted self-join', `${JOINED} | sort by Value6`],
    ['nested mv-expand', `${EXPANDED} | summarize dcount(tolong(c4))`],
    ['a subquery', `${NUMBERS} print 1 in (${EXPANSIONS} | project k)`],
  ];

  test.each(RUNAWAYS)('%s is stopped by the deadline and by cancelling', async (_, query) => {
    const { db } = await withEvents(Array.from({ length: 100 }, () => ({ device: 'one' })));
    const run = (options) => failureOf(() => engineOn(db, options).rows({ query }, ALL));
    expect(run({ timeMs: 100 })).toMatchObject({
      code: 'too-large',
      message: expect.stringMatching(/stopped after 0.1 s/),
    });

    let checks = 0;
    const checkpoint = () => {
      if (++checks > 50) throw cancelled();
    };
    expect(run({ checkpoint }).code).toBe('cancelled');
    expect(engineOn(db).rows({ query: 'Events | count' }, ALL).items).toEqual([{ Count: 100 }]);
  });

  test('is asked at every row whether to go on, once it can make long values', async () => {
    const { db } = await withEvents(Array.from({ length: 100 }, () => ({ device: 'one' })));
    let checks = 0;
    const query = 'Events | where iff(Value == "", strcat("a", "b"), "") contains_cs "c"';
    engineOn(db, { checkpoint: () => checks++ }).rows({ query }, ALL);
    expect(checks).toBeGreaterThanOrEqual(100);
  });

  test('cannot gather a list without end', () => {
    // Without the deadline, which a busy machine could reach first.
    const engine = engineOn(bare, { timeMs: Infinity });
    const query = `${EXPANDED} | summarize make_list(c4)`;
    expect(failureOf(() => engine.rows({ query }, ALL)).message).toMatch(/more than 1,000,000/);
  });

  test('is no runaway if only its first rows are taken', () => {
    expect(tuplesOf(`${EXPANDED} | take 2 | project c4`)).toEqual([[0], [1]]);
  });
});
