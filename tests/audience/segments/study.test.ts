import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fieldRule } from '#shared/audience/condition.ts';
import { lastDays } from '#shared/audience/period.ts';
import { partCondition } from '#shared/audience/segment-study.ts';
import { EventTable } from '../../../electron/audience/events/event-table.ts';
import { noFields } from '../../../electron/audience/profiles/fields.ts';
import { ProfileTable } from '../../../electron/audience/profiles/profile-table.ts';
import { NOW } from '../../support/core.ts';
import { anyAsOf, anyCondition, openPopulation } from '../generated.ts';
import { matching, openAudience } from '../support.ts';

const is = (field, value) => fieldRule(field, { op: 'is', values: [value] });
const ordered = (period) => ({ kind: 'did', event: { type: 'order' }, times: 'atLeast', count: 1, period });

/** Each person has fields, and `orders` as days. */
async function openWith(people) {
  const { db, call } = await openAudience();
  db.transaction(() => {
    const [profiles, events] = [new ProfileTable(db, 1, new Date(NOW)), new EventTable(db)];
    for (const { orders = [], ...fields } of people) {
      const id = profiles.create({ ...noFields(), ...fields });
      for (const day of orders) events.add(id, { device: 'd', type: 'order', time: Date.parse(day) });
    }
  })();
  let made = 0;
  return (channel, Condition, asOf) => {
    const { SegmentId } = call('segments.create', { Name: `Segment ${++made}`, Condition });
    return call(channel, { SegmentId, asOf }).items[0];
  };
}

test('the parts of a comparison hold everyone once, and each opens on the people it counts', async () => {
  const { call, people } = await openPopulation();
  let made = 0;
  const members = (condition, asOf) =>
    call('profiles.query', { condition, asOf }).items.map((each) => each.ProfileId);
  fc.assert(
    fc.property(fc.array(anyCondition, { minLength: 2, maxLength: 3 }), anyAsOf, (rules, asOf) => {
      const ids = rules.map(
        (Condition) => call('segments.create', { Name: `${made++}`, Condition }).SegmentId,
      );
      const sets = rules.map((rule) => members(rule, asOf));
      const parts = call('segments.compare', { ids, asOf }).items;
      for (const part of parts) {
        const expected = people
          .map(({ ProfileId }) => ProfileId)
          .filter((person) =>
            ids.every((id, index) => sets[index].includes(person) === part.in.includes(id)),
          );
        expect(part.count).toBe(expected.length);
        expect(members(partCondition(ids, part.in), asOf).sort()).toEqual(expected.sort());
      }
      expect(parts.reduce((sum, { count }) => sum + count, 0)).toBe(people.length);
    }),
    { numRuns: 25 },
  );
});

test("traits are real differences with exact shares, and never the rule's own", async () => {
  const people = Array.from({ length: 400 }, (_, index) => {
    const isSwede = index < 100;
    return {
      info: { Country: isSwede ? 'Sverige' : 'DE', City: isSwede ? 'Umeå' : 'Köln' },
      payload: { sport: index % 10 < (isSwede ? 8 : 2) ? ['ski'] : [], side: index % 2 ? 'left' : 'right' },
      orders: index % 10 < (isSwede ? 1 : 5) ? ['2025-03-01'] : [],
    };
  });
  const study = await openWith(people);
  const swedes = matching({ countries: ['SE'] });
  const skiing = { condition: is('Payload.sport', 'ski'), memberShare: 0.8, otherShare: 0.2 };

  expect(study('segments.traits', swedes).traits).toEqual([
    skiing,
    { condition: ordered(), memberShare: 0.1, otherShare: 0.5 },
  ]);
  expect(study('segments.traits', swedes, '2025-02-28').traits).toEqual([skiing]);
});

test('people picked at random have no traits, and a handful are too few to tell', async () => {
  const values = fc.array(
    fc.integer({ min: 0, max: 1e6 }).map((each) => each % 6),
    { minLength: 30, maxLength: 30 },
  );
  const people = fc.sample(fc.noBias(values), { numRuns: 300, seed: 1 }).map((row, index) => ({
    payload: { index, ...Object.fromEntries(row.map((value, column) => [`c${column}`, `v${value}`])) },
  }));
  const study = await openWith(people);
  const first = (value) => study('segments.traits', fieldRule('Payload.index', { op: 'lt', value })).traits;

  expect([29, 30, 60, 150].map(first)).toEqual([null, [], [], []]);
});

test('the size over time follows the events, or says why it cannot', async () => {
  const study = await openWith([{ orders: ['2025-03-01', '2025-03-05'] }, { orders: ['2025-03-02'] }]);
  const counts = (asOf) =>
    study('segments.trend', ordered(lastDays(1)), asOf).points.map(({ count }) => count);

  expect(counts()).toEqual([1, 2, 1, 0, 1]);
  expect(counts('2025-03-07')).toEqual([1, 2, 1, 0, 1, 1, 0]);
  expect(study('segments.trend', ordered(), '2025-02-01').obstacle).toBe('noEvents');
  expect(study('segments.trend', matching({ countries: ['SE'] })).obstacle).toBe('noEventRule');
  expect(study('segments.trend', matching({ lastSeen: 'week' })).obstacle).toBe('latestOnly');
});
