import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { fieldRule } from '#shared/audience/condition.ts';
import { using } from '../definitions/support.ts';
import { event, failureOf } from '../people-support.ts';
import { addCrowd, openBoth } from './support.ts';

const ORDERED_TWICE = { kind: 'did', event: { type: 'order' }, times: 'atLeast', count: 2 };
const SPENT = using('sitedeck.totalSpent', { amount: 12 });
const among = (condition) => ['profiles.query', { condition, top: 20 }];
const declineOf = (both, question) => failureOf(() => both.fromColumns(...question))?.code;

async function openCrowd(budget?: number) {
  const both = await openBoth(budget);
  both.write(() => addCrowd(both.db, 21_000));
  return both;
}

test('a question is declined until all that it needs has been loaded, whatever is written meanwhile', async () => {
  const both = await openCrowd();
  const question = among({ kind: 'any', of: [{ kind: 'search', text: 'visitor 99' }, ORDERED_TWICE, SPENT] });
  expect(declineOf(both, question)).toBe('busy');

  let steps = 0;
  for (; both.status().isWarming; steps++) {
    const order = (device, more) => event(device, steps, { payload: { amount: 12 }, ...more });
    both.write(() => both.track(order(`c${1 + steps}`), order(`c${21_000 - steps}`), order(`new${steps}`)));
    both.write(() => both.importEvents([order(`c${500 + steps}`, { scope: 'outlet' })]));
    await nextTurn();
  }

  expect(steps).toBeGreaterThan(10);
  expect(both.fromColumns(...question)).toEqual(both.call(...question));
  both.write(() => both.track(event('c77', 0)));
  expect(both.fromColumns(...question)).toEqual(both.call(...question));
});

test('past the budget, columns that were used longest ago make room, and one that cannot fit is left to SQL', async () => {
  const budget = 1_200_000;
  const both = await openCrowd(budget);
  const load = async (question) => {
    declineOf(both, question);
    await both.untilWarm();
    expect(both.status().bytes).toBeLessThanOrEqual(budget);
    return declineOf(both, question);
  };
  const events = (type) => among({ ...ORDERED_TWICE, event: { type } });

  expect(await load(events('order'))).toBeUndefined();
  expect(await load(events(undefined))).toBeUndefined();
  expect(declineOf(both, among({ ...ORDERED_TWICE, count: 3 }))).toBe('busy');
  expect(await load(among({ kind: 'search', text: 'visitor' }))).toBe('unavailable');
  expect(await load(among(fieldRule('Visits', { op: 'gt', value: 0 })))).toBeUndefined();
});

test.each([
  'Events | summarize N = dcount(EventType) by DeviceId | where N > 1',
  'Events | summarize N = count() by DeviceId, EventType | where N > 1',
  'Events | summarize N = count() by DeviceId | where N != 1',
  'Events | summarize N = countif(Value == "x") by DeviceId | where N < 1',
  'Events | join (Events) on DeviceId',
  'Events | where startofday(EventTime) == startofday(now())',
  'Events | extend DeviceId = toupper(DeviceId)',
  'Events | top 1 by EventTime',
])('KQL of another form is left to SQL: %s', async (Query) => {
  const both = await openBoth();
  both.write(() => both.call('definitions.save', { Name: 'other', Query }));
  expect(declineOf(both, among(using('other')))).toBe('unavailable');
});

test('an erasure empties the columns, whose dictionaries would keep the values', async () => {
  const both = await openCrowd();
  const question = among(fieldRule('Name', { op: 'is', values: ['Visitor 7'] }));
  declineOf(both, question);
  await both.untilWarm();
  expect(both.fromColumns(...question).total).toBe(1);

  both.write(() => both.call('profiles.erase', { ProfileId: 'g7' }));
  expect(declineOf(both, question)).toBe('busy');
  await both.untilWarm();
  expect(both.fromColumns(...question).total).toBe(0);
});
