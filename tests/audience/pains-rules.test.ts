// Faults that other segment builders have had.
import { expect, onTestFinished, test, vi } from 'vitest';
import { fieldRule, not } from '#shared/audience/condition.ts';
import { lastDays } from '#shared/audience/period.ts';
import { sayBounds } from '#shared/audience/words/periods.ts';
import { sayCondition } from '#shared/audience/words/sentence.ts';
import { createAsk } from '../../electron/audience/query/ask.ts';
import { openDraft, readDraft } from '../../renderer/audience/rules/draft/draft.ts';
import { didOrder, openShop } from './shop.ts';
import { imported, lines } from './support.ts';
import { voiceIn } from './voice.ts';

const english = voiceIn('en', 'en-GB');
const DAY = '2025-03-01';

const namesIn = ({ call }, condition, now) =>
  call('profiles.query', { condition }, now)
    .items.map(({ Name }) => Name)
    .sort();

/** Through the builder's model into a segment, and back out of the database. */
function saveAndReopen({ call }, condition, now) {
  const Condition = readDraft(openDraft(condition)).condition;
  const { SegmentId } = call('segments.create', { Name: 'Saved', Condition }, now);
  return call('segments.get', { SegmentId }).Condition;
}

test('zero is a number of times, and "at most" says whether it includes none', async () => {
  const shop = await openShop({ A: [], B: [DAY], C: [DAY, DAY] });
  expect(namesIn(shop, saveAndReopen(shop, didOrder({ times: 'exactly', count: 0 })))).toEqual(['A']);
  expect(namesIn(shop, didOrder({ times: 'atMost', includingNone: true }))).toEqual(['A', 'B']);
  expect(namesIn(shop, didOrder({ times: 'atMost' }))).toEqual(['B']);
});

test('"at least once" is saved in full, and no default can stand in for it', async () => {
  const shop = await openShop({ A: [DAY], B: [DAY, DAY] });
  const saved = saveAndReopen(shop, didOrder());
  expect(saved).toMatchObject({ times: 'atLeast', count: 1 });
  expect(namesIn(shop, saved)).toEqual(['A', 'B']);
  expect(() => namesIn(shop, didOrder({ times: undefined }))).toThrow('times');
});

test('"is not" keeps the people who have no value', async () => {
  const audience = await imported(lines('name,country', 'A,DE', 'B,SE', 'C,'));
  expect(namesIn(audience, not({ kind: 'country', is: 'DE' }))).toEqual(['B', 'C']);
  expect(namesIn(audience, not(fieldRule('Info.Country', { op: 'is', values: ['DE'] })))).toEqual(['B', 'C']);
  expect(namesIn(audience, fieldRule('Info.Country', { op: 'empty' }))).toEqual(['C']);
});

test('a rule after a group of alternatives holds for them all, and the sentence shows the grouping', async () => {
  const audience = await imported(lines('name,country,plan', 'A,DE,unsubscribed', 'B,SE,subscribed'));
  const countries = { kind: 'any', of: ['DE', 'SE'].map((is) => ({ kind: 'country', is })) };
  const subscribed = fieldRule('Payload.plan', { op: 'is', values: ['subscribed'] });
  const saved = saveAndReopen(audience, { kind: 'all', of: [countries, subscribed] });
  expect(namesIn(audience, saved)).toEqual(['B']);
  expect(sayCondition(english, saved)).toBe('(is from Germany or Sweden) and plan is “subscribed”');
});

test.each([
  ['UTC', 15],
  ['Pacific/Auckland', 4],
  ['America/Los_Angeles', 7],
])('a sliding window starts at midnight UTC on a machine in %s', async (zone, localHour) => {
  vi.stubEnv('TZ', zone);
  onTestFinished(() => vi.unstubAllEnvs());
  const now = '2024-03-03T15:00:00Z';
  expect(new Date(now).getHours()).toBe(localHour);

  const shop = await openShop({ A: ['2024-02-29T23:59:59Z'], B: ['2024-03-01T00:00:00Z'] });
  expect(namesIn(shop, didOrder({ period: lastDays(2) }), now)).toEqual(['B']);
  expect(sayBounds(english, lastDays(2), new Date(now))).toBe(
    'Period: 1 Mar 2024, 00:00 to 3 Mar 2024, 23:59:59 UTC',
  );
});

test('a saved sliding window goes on sliding', async () => {
  const shop = await openShop({ A: ['2025-03-09'] });
  const saved = saveAndReopen(shop, didOrder({ period: lastDays(7) }), '2025-03-10');
  expect(sayCondition(english, saved)).toBe('Did “order” in the last 7 days');
  expect(namesIn(shop, saved, '2025-03-10')).toEqual(['A']);
  expect(namesIn(shop, saved, '2025-03-20')).toEqual([]);
});

test('remembered members leave when their events age out, though nothing is written', async () => {
  const ask = createAsk((await openShop({ A: [DAY] })).db);
  const countAt = (now) =>
    ask({ now: new Date(now), throwIfCancelled() {} }, undefined, (engine) =>
      engine.count(didOrder({ period: lastDays(2) })),
    );
  expect(['2025-03-03T23:59:59Z', '2025-03-04T00:00:00Z'].map(countAt)).toEqual([1, 0]);
});

test('a number compares as a number in the list, the count, the membership check and the explanation', async () => {
  const audience = await imported(lines('name,score', 'A,9', 'B,10', 'C,100', 'D,'));
  const { call, all } = audience;
  const condition = saveAndReopen(audience, fieldRule('Payload.score', { op: 'lt', value: 20 }));
  const those = (isIn) => all.filter(isIn).map(({ Name }) => Name);

  expect(namesIn(audience, condition)).toEqual(['A', 'B']);
  expect(call('rules.count', { condition }).items[0].nodes[0].alone).toBe(2);
  expect(those(({ ProfileId }) => call('segments.ofProfile', { ProfileId }).total === 1)).toEqual(['A', 'B']);
  expect(
    those(({ ProfileId }) => call('rules.explain', { ProfileId, condition }).items[0].explanation.holds),
  ).toEqual(['A', 'B']);
});
