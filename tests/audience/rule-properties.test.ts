import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EVERYONE, fieldRule, not } from '#shared/audience/condition.ts';
import { createAsk } from '../../electron/audience/query/ask.ts';
import { NOW } from '../support/core.ts';
import { anyAsOf, anyCondition, anyRule, openPopulation } from './generated.ts';
import { holds } from './rule-model.ts';

const idsOf = (profiles) => profiles.map(({ ProfileId }) => ProfileId).sort();
const patient = { now: new Date(NOW), throwIfCancelled() {} };

test.each([
  ['rule', anyRule, 2500],
  ['tree', anyCondition, 400],
])(
  'any %s selects whom its plain definition selects, today and as of a day',
  async (_, conditions, numRuns) => {
    const { call, people } = await openPopulation();
    fc.assert(
      fc.property(conditions, anyAsOf, (condition, asOf) => {
        const now = Date.parse(asOf ? `${asOf}T23:59:59.999Z` : NOW);
        const soFar = (person) => ({
          ...person,
          events: person.events.filter(({ EventTime }) => !asOf || Date.parse(EventTime) <= now),
        });
        const expected = people.filter((person) => holds(condition, soFar(person), now));
        const { items, total } = call('profiles.query', { condition, asOf });
        expect(idsOf(items)).toEqual(idsOf(expected));
        expect(total).toBe(expected.length);
      }),
      { numRuns },
    );
  },
);

test('a condition and its negation cover everyone once, and a membership check agrees', async () => {
  const { db, people } = await openPopulation();
  const ask = createAsk(db);
  const page = { sort: { field: 'Visits', descending: false }, language: 'en', skip: 0, top: people.length };
  fc.assert(
    fc.property(
      anyCondition,
      fc.uniqueArray(fc.integer({ min: 1, max: people.length })),
      (condition, asked) =>
        ask(patient, undefined, (engine) => {
          const [inside, outside] = [engine.ids(condition, page), engine.ids(not(condition), page)];
          expect([...inside, ...outside].sort()).toEqual(engine.ids(EVERYONE, page).sort());
          expect(engine.filterIds(condition, asked)).toEqual(asked.filter((id) => inside.includes(id)));
        }),
    ),
    { numRuns: 400 },
  );
});

test.each(['Payload.tier', 'Payload.shop.score', 'Info.Company', 'Visits', 'DeviceIds'])(
  'each suggested value of %s counts the people that it selects',
  async (field) => {
    const { call } = await openPopulation();
    const { items } = call('profiles.values', { field });
    expect(items.length).toBeGreaterThan(1);
    for (const { value, count } of items) {
      const condition = fieldRule(field, { op: 'is', values: [String(value)] });
      expect(call('profiles.query', { condition }).total, String(value)).toBe(count);
    }
  },
);

test('the catalogue lists payload fields by owner, with their kinds', async () => {
  const { call } = await openPopulation();
  const [{ profile, eventTypes }] = call('profiles.fields').items;
  expect(profile).toContainEqual({ path: 'Payload.shop.score.inner', kind: 'number' });
  expect(eventTypes.map(({ name }) => name)).toEqual(['order', 'view']);
  expect(eventTypes[0].payload).toContainEqual({ path: 'Payload.amount', kind: 'number' });
  expect(call('events.values', { type: 'order', field: 'Value', search: 'OL' }).items).toMatchObject([
    { value: 'Gold' },
  ]);
});

test('a cancelled query stops in the middle of its scan', async () => {
  const { db } = await openPopulation(1100);
  for (const condition of [
    { kind: 'search', text: 'x' },
    { kind: 'did', event: {}, times: 'atLeast', count: 1 },
  ]) {
    const cancelledOnceRunning = {
      ...patient,
      throwIfCancelled() {
        // The driver refuses any other statement while one is running.
        db.prepare('SELECT 1');
      },
    };
    expect(() => createAsk(db)(cancelledOnceRunning, undefined, (engine) => engine.count(condition))).toThrow(
      'busy',
    );
  }
});
