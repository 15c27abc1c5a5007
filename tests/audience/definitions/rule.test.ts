import { expect, test } from 'vitest';
import { not } from '#shared/audience/condition.ts';
import { reasonFor } from '#shared/audience/words/reasons.ts';
import { sayCondition } from '#shared/audience/words/sentence.ts';
import { NOW } from '../../support/core.ts';
import { event } from '../people-support.ts';
import { didOrder } from '../shop.ts';
import { voiceIn } from '../voice.ts';
import { LARGE_ORDERS, ORDERS, openCustomers, using } from './support.ts';

const english = voiceIn('en', 'en-GB');

test('a definition selects what the same rule from the builder does, for any number of times and period', async () => {
  const { save, who } = await openCustomers();
  save(ORDERS);
  for (const period of [undefined, { from: { day: '2025-01-11' }, to: { daysAgo: 28 } }])
    for (const times of ['atLeast', 'atMost', 'exactly'])
      for (const count of [0, 1, 2, 3])
        for (const includingNone of [false, true]) {
          const occurrence = { times, count, includingNone };
          expect(who(using('ORDERS', {}, { period, occurrence })), JSON.stringify(occurrence)).toEqual(
            who(didOrder({ period, ...occurrence })),
          );
        }
  expect(who(using('orders', {}, { occurrence: { times: 'exactly', count: 3 } }))).toEqual(['Ada']);
  expect(who(not(using('orders')), '2025-01-31')).toEqual(['Cy', 'Di']);
});

test('a value stays a value, whatever it holds', async () => {
  const { save, who } = await openCustomers();
  save(LARGE_ORDERS);
  save({ Name: 'named', Type: 'Profiles', Query: 'Name eq {{name}}', Parameters: { name: 'string' } });

  expect(who(using('large_orders', { kind: 'order', least: '99.5' }))).toEqual(['Ada', 'Bo']);
  expect(who(using('large_orders', { kind: '"order" or true', least: 0 }))).toEqual([]);
  expect(who(using('named', { name: 'Bo' }))).toEqual(['Bo']);
  expect(who(using('named', { name: 'Bo or Visits ge 0' }))).toEqual([]);
  expect(who(using('named', { name: '{{name}}' }))).toEqual([]);
});

test.each([
  [{ kind: 'order' }, 'The parameter "least" (double) needs a value.'],
  [{ kind: 'order', least: 'many' }, 'The parameter "least" is of type double, and "many" is not.'],
  [{ kind: 'order', least: 'Infinity' }, 'is of type double'],
])('the values %j are refused', async (values, message) => {
  const { save, call } = await openCustomers();
  save(LARGE_ORDERS);
  const create = () => call('segments.create', { Name: 'Large', Condition: using('large_orders', values) });

  expect(create).toThrow(message);
  expect(create).toThrow('Filter definition "large_orders"');
});

test('each built-in definition selects the people that it describes', async () => {
  const { call, who } = await openCustomers();
  const expected = {
    epiAverageSpent: [{ amount: 100 }, ['Ada', 'Bo']],
    'sitedeck.didEvent': [{ eventType: 'epiPageView' }, ['Di']],
    'sitedeck.minimumVisits': [{ visits: 2 }, ['Ada', 'Cy']],
    'sitedeck.topSpenders': [{ takeTop: 1 }, ['Bo']],
    'sitedeck.totalSpent': [{ amount: 10.01 }, ['Ada', 'Bo']],
    'sitedeck.viewedPage': [{ address: '/TENTS' }, ['Di']],
  };
  const { items } = call('definitions.list');

  expect(items.map(({ Name }) => Name)).toEqual(Object.keys(expected));
  for (const [name, [values, people]] of Object.entries(expected))
    expect(who(using(name, values)), name).toEqual(people);
});

test('the definitions about spending also read a column that was headed Amount', async () => {
  const { track, who } = await openCustomers();
  track(event('d', 1, { payload: { Amount: 900 } }));

  expect(who(using('sitedeck.totalSpent', { amount: 600 }))).toEqual(['Di']);
});

test('the rule is put into words, and explained for one person', async () => {
  const { call, save, find } = await openCustomers();
  save(LARGE_ORDERS);
  const rule = using(
    'large_orders',
    { kind: 'order', least: 25 },
    { period: { from: { daysAgo: 90 } }, occurrence: { times: 'atLeast', count: 2 } },
  );
  const why = (key, condition) => {
    const [{ explanation }] = call('rules.explain', { ProfileId: find(key).ProfileId, condition }).items;
    return reasonFor(english, explanation, new Date(NOW));
  };

  expect(sayCondition(english, rule)).toBe(
    'Is selected by “large_orders” (kind “order”, least 25, at least 2 times, 90 days ago or later)',
  );
  expect(sayCondition(voiceIn('sv', 'sv-SE'), not(using('x', {}, { scope: 'shop' })))).toBe(
    'Väljs inte ut av ”x” (i omfånget shop)',
  );
  expect(why('a1', rule)).toMatchObject({
    holds: true,
    facts: ['2 rows in the query’s result', expect.stringContaining('10 Mar 2025, 12:00')],
  });
  expect(why('b', rule)).toMatchObject({ holds: false, facts: { 0: '1 row in the query’s result' } });
  expect(why('b', using('sitedeck.minimumVisits', { visits: 2 }))).toMatchObject({
    holds: false,
    parts: [{ statement: 'Visits is at least 2', facts: ['Found: 1'] }],
  });
});

test('a segment that uses a definition has a trend and traits', async () => {
  const { call, save } = await openCustomers();
  save(ORDERS);
  const { SegmentId } = call('segments.create', { Name: 'Buyers', Condition: using('orders') });
  const [{ points }] = call('segments.trend', { SegmentId }).items;

  expect([points[0].count, points.at(-1).count]).toEqual([1, 3]);
  expect(call('segments.traits', { SegmentId }).total).toBe(1);
});
