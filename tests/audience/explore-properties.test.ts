import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NO_FILTER, withChoice } from '#shared/audience/filter.ts';
import { DAY_MS } from '#shared/audience/time.ts';
import { EventTable } from '../../electron/audience/events/event-table.ts';
import { noFields } from '../../electron/audience/profiles/fields.ts';
import { ProfileTable } from '../../electron/audience/profiles/profile-table.ts';
import { numberBins } from '../../electron/audience/query/explore/bins.ts';
import { NOW } from '../support/core.ts';
import { matching, openAudience } from './support.ts';

const some = (...values) => fc.constantFrom(undefined, ...values);
const person = fc.record({
  country: some('SE', 'Deutschland'),
  payload: fc.record({
    tier: some('Gold', 'GOLD', 'Öga', 'öga', '', 5, '05', true, ['gold', 'tin', 'TIN'], [], { a: 1 }),
    spent: some(-3, 0, 0.1, 0.3, 19.99, 20, '20', 'n/a', 49.99, 50, 310.5, [1, 2, 300]),
    joined: some(
      '2023-12-31T23:59:59.999Z',
      '2024-01-01',
      '2024-02-29 12:00',
      '2025-03-01T00:30:00+02:00',
      'soon',
    ),
  }),
  events: fc.array(fc.tuple(fc.constantFrom('view', 'order', 'search'), fc.integer({ min: 0, max: 400 })), {
    maxLength: 5,
  }),
});

async function generated() {
  const audience = await openAudience();
  const [profiles, events] = [new ProfileTable(audience.db, 1, new Date(NOW)), new EventTable(audience.db)];
  for (const { country, payload, events: done } of fc.sample(person, 70)) {
    const id = profiles.create({ ...noFields(), info: country ? { Country: country } : {}, payload });
    for (const [type, daysAgo] of done)
      events.add(id, { type, time: Date.parse(NOW) - daysAgo * DAY_MS, device: `d${id}` });
  }
  const total = (filter, asOf) =>
    audience.call('profiles.query', { condition: matching(filter), asOf, top: 0 }).total;
  return { ...audience, total };
}

const asOfs = some('2024-11-15');
const filters = fc
  .record({
    countries: fc.subarray(['SE', 'DE', null], { maxLength: 2 }),
    fields: fc.subarray(
      [
        { field: 'Payload.tier', values: ['gold', 'never seen'], empty: true },
        { field: 'Payload.spent', range: { from: 0.3 } },
        { field: 'Payload.joined', range: { to: '2024-02-29' } },
      ],
      { maxLength: 2 },
    ),
    eventTypes: fc.subarray(['order', 'view', 'unheard of'], { maxLength: 2 }),
    active: fc.constantFrom(null, { from: '2024-06-01', to: '2024-12-31' }),
  })
  .map((choices) => ({ ...NO_FILTER, ...choices }));

test.each([
  ['Payload.tier', 'text'],
  ['Info.Country', 'text'],
  ['Payload.spent', 'number'],
  ['Payload.joined', 'date'],
])('each count in the facet of %s is what choosing that option gives', async (field, kind) => {
  const { call, total } = await generated();

  fc.assert(
    fc.property(filters, asOfs, fc.constantFrom(2, 8), (filter, asOf, top) => {
      const [{ values, bins, empty }] = call('profiles.facet', { filter, field, kind, asOf, top }).items;
      const choosing = (choice) => total({ ...filter, ...withChoice(filter, { field, ...choice }) }, asOf);

      expect(values.length + bins.length).toBeGreaterThan(1);
      for (const { value, count } of values) expect(count).toBe(choosing({ values: [value] }));
      for (const { range, count } of bins) expect(count).toBe(choosing({ range }));
      expect(empty).toBe(choosing({ empty: true }));
    }),
    { numRuns: 25 },
  );
});

test('each bar of a chart is what clicking it gives', async () => {
  const { call, total } = await generated();

  fc.assert(
    fc.property(filters, asOfs, (filter, asOf) => {
      const [{ periods, eventTypes }] = call('profiles.activity', { filter, asOf }).items;

      expect(periods.length).toBeGreaterThan(5);
      for (const { range, count } of periods) expect(count).toBe(total({ ...filter, active: range }, asOf));
      for (const { value, count } of eventTypes)
        expect(count).toBe(total({ ...filter, eventTypes: [value] }, asOf));
    }),
    { numRuns: 20 },
  );
});

test('any number lies in exactly one bin, the one that it is counted in', () => {
  const number = fc.oneof(
    fc.integer({ min: -50, max: 5000 }).map((cents) => cents / 100),
    fc.integer(),
    fc.double({ noNaN: true, noDefaultInfinity: true }),
  );
  const amounts = fc.array(
    fc.integer({ min: -500, max: 9000 }).map((cents) => cents / 100),
    { minLength: 1, maxLength: 300, size: 'max' },
  );

  fc.assert(
    fc.property(fc.oneof(amounts, fc.array(number, { minLength: 1 })), (values) => {
      const { ranges, edges } = numberBins(Float64Array.from(values).sort(), 24);

      expect(ranges.length).toBeLessThanOrEqual(25);
      for (const value of values) {
        const holding = ranges.flatMap(({ from = -Infinity, to = Infinity }, index) =>
          from <= value && value <= to ? index : [],
        );
        expect(holding).toEqual([edges.filter((edge) => edge <= value).length]);
      }
    }),
    { numRuns: 300 },
  );
});
