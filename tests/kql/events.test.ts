import { describe, expect, test } from 'vitest';
import { liesByDevice } from '../../electron/audience/kql/device-order.ts';
import { cliFor } from '../support/cli.ts';
import { engineOn, failureOf, runOn, TODAY, withEvents } from './support.ts';

// Ann has two devices. Bo has one, and once used Ann's laptop.
const EVENTS = [
  { device: 'laptop', email: 'ann@a.example', at: '2026-03-01', payload: { amount: 10 } },
  { device: 'phone', email: 'ann@a.example', at: '2026-03-02', payload: { amount: '20' } },
  { device: 'tablet', email: 'bo@b.example', at: '2026-03-03', payload: { amount: 25 } },
  { device: 'laptop', email: 'bo@b.example', at: '2026-03-04', type: 'visit' },
  { device: 'kiosk', at: '2026-03-05', scope: 'Shop', payload: { amount: 1 } },
];
const [ANN, BO, STRANGER] = [1, 2, 3];

test('Events has the fields of a tracked event', async () => {
  const event = { device: 'd', trackId: 't', value: 'v', pageUri: '/', pageTitle: 'Home', countryCode: 'SE' };
  const { db } = await withEvents([
    {
      ...event,
      remoteAddress: '192.0.2.1',
      email: 'ann@a.example',
      at: '2026-03-01T10:00:00.250Z',
      payload: { a: [1] },
    },
    { device: 'bare' },
  ]);
  const [full, empty] = runOn(db, 'Events').items;
  expect(full).toEqual({
    TrackId: 't',
    DeviceId: 'd',
    EventType: 'order',
    EventTime: '2026-03-01T10:00:00.25Z',
    Value: 'v',
    Scope: 'default',
    CountryCode: 'SE',
    PageUri: '/',
    PageTitle: 'Home',
    RemoteAddress: '192.0.2.1',
    Payload: { a: [1] },
    User: { Name: null, Email: 'ann@a.example' },
  });
  expect(empty).toMatchObject({ Value: '', CountryCode: '', Payload: null, User: null });
});

test('Events is cut to the scope, the bounds and the vantage before the query', async () => {
  const { db } = await withEvents(EVENTS);
  const count = (steps, request, options) =>
    runOn(db, `Events ${steps} | count`, request, options).items[0].Count;
  const at = Date.parse;
  expect([undefined, 'default', 'shop', 'unknown'].map((scope) => count('', { scope }))).toEqual([
    5, 4, 1, 0,
  ]);
  expect(count('', { bounds: { start: at('2026-03-02'), end: at('2026-03-04') } })).toBe(2);
  expect(count('| union Events', {}, { vantage: { ...TODAY, eventsBefore: at('2026-03-02') } })).toBe(2);

  const filtered = [
    'Scope == "Shop"',
    'Scope == "shop"',
    'EventType != "unheard of"',
    'EventType !in ("visit", "unheard of")',
    'DeviceId in ("laptop", "PHONE")',
    'User.Email startswith "ANN"',
    'Payload.amount >= 20',
  ].map((condition) => count(`| where ${condition}`));
  expect(filtered).toEqual([1, 0, 5, 4, 2, 2, 2]);
});

describe('members', () => {
  const ORDERS = 'Events | where EventType == "order"';
  const SPENT = `${ORDERS} | summarize spent = sum(todouble(Payload.amount)) by DeviceId`;
  const select = (db, query, members, request) => {
    const { text, values } = engineOn(db).members({ query, ...request }, members);
    return db.prepare(text).pluck().all(values).sort();
  };

  test.each([
    [ORDERS, undefined, [ANN, BO, STRANGER]],
    [ORDERS, { times: 'atLeast', count: 2 }, [ANN]],
    [ORDERS, { times: 'exactly', count: 1 }, [BO, STRANGER]],
    ['Events | where EventType == "visit"', { times: 'atMost', count: 5 }, [BO]],
    [`${ORDERS} | distinct DeviceId`, { times: 'atLeast', count: 2 }, [ANN]],
    [`${SPENT} | where spent >= 20`, undefined, [ANN, BO]],
    [`${SPENT} | top 1 by spent`, undefined, [BO]],
    [`${ORDERS} | top 1 by EventTime asc`, undefined, [ANN]],
    ['Events | summarize n = count() by DeviceId | where n == 2', undefined, [ANN]],
    [
      `${SPENT} | join kind=leftanti (Events | where EventType == "visit") on DeviceId | where spent < 20`,
      undefined,
      [STRANGER],
    ],
    [
      'Events | join (Events | project EventType) on EventType | where EventType == "order"',
      undefined,
      [ANN],
    ],
    [
      'Events | where EventType in (Events | where DeviceId == "kiosk" | project EventType)',
      undefined,
      [ANN, BO, STRANGER],
    ],
    ['Events | extend DeviceId = "tablet"', undefined, [BO]],
    ['union (print DeviceId = "phone"), (Events | where Scope == "Shop")', undefined, [ANN, STRANGER]],
  ])('%s with %j, for everyone and for one at a time', async (query, occurrences, members) => {
    const { db } = await withEvents(EVENTS);
    expect(select(db, query, { occurrences })).toEqual(members);
    const oneByOne = [ANN, BO, STRANGER].flatMap((id) =>
      select(db, query, { occurrences, profileIds: [id] }),
    );
    expect(oneByOne).toEqual(members);
  });

  test('a device is matched within the scope', async () => {
    const { db } = await withEvents(EVENTS);
    expect(select(db, 'datatable(DeviceId:string)["kiosk", "phone"]', {}, { scope: 'Shop' })).toEqual([
      STRANGER,
    ]);
  });

  test.each([ORDERS, `${SPENT} | where spent > 1`, `${SPENT} | join kind=inner (${ORDERS}) on DeviceId`])(
    'asking about one profile does not scan the events: %s',
    async (query) => {
      const { db } = await withEvents(EVENTS);
      const { text, values } = engineOn(db).members({ query }, { profileIds: [ANN] });
      const steps = db
        .prepare(`EXPLAIN QUERY PLAN ${text}`)
        .all(values)
        .map(({ detail }) => detail);
      const readings = [...text.matchAll(/events AS (\w+)/g)].map(([, alias]) =>
        steps.find((step) => step.split(' ')[1] === alias),
      );
      for (const reading of readings)
        expect(reading).toMatch(/^SEARCH \w+ USING .*INDEX events_by_(profile|device)/);
    },
  );

  test('needs DeviceId, and rows to count', async () => {
    const { db } = await withEvents([]);
    expect(failureOf(() => select(db, 'Events | project Value')).message).toMatch(/must keep .* DeviceId/);
    expect(
      failureOf(() => select(db, SPENT, { occurrences: { times: 'atLeast', count: 1 } })).message,
    ).toMatch(/summarize/);
  });
});

test('the order in which events lie changes the way to the answer, not the answer', async () => {
  const interleaved = Array.from({ length: 1200 }, (_, at) => ({
    device: `d${100 + (at % 300)}`,
    payload: { at },
  }));
  const query = `Events | summarize least = min(tolong(Payload.at)) by DeviceId
    | join kind=inner (Events | where Payload.at >= 900 | extend at = tolong(Payload.at)) on DeviceId
    | summarize count(), sum(at - least)`;
  for (const events of [interleaved, interleaved.toSorted((a, b) => a.device.localeCompare(b.device))]) {
    const { db } = await withEvents(events);
    expect(liesByDevice(db)).toBe(events !== interleaved);
    expect(runOn(db, query).items).toEqual([{ count_: 300, sum_: 300 * 900 }]);
  }
});

test('events query answers with the envelope, a table, or the place of the fault', async () => {
  const { core } = await withEvents(EVENTS);
  const sitedeck = cliFor(core.workspace.paths.root);
  const query =
    'Events | where EventTime > ago({{age}}) and EventType == {{type}} | sort by EventTime | project DeviceId, Payload';
  const flags = ['--param', 'age:timespan=4d', '--param', 'type=order', '--now', '2026-03-06T00:00:00Z'];

  expect((await sitedeck('events', 'query', query, ...flags, '--top', '1', '--json')).json).toEqual({
    items: [{ DeviceId: 'kiosk', Payload: { amount: 1 } }],
    total: 2,
    count: 1,
  });
  expect((await sitedeck('events', 'query', query, ...flags)).stdout).toMatch(
    /tablet +\{"amount":25\}\n\n2 of 2 rows/,
  );
  expect(await sitedeck('events', 'query', 'Events | evaluate pivot(Value)', '--json')).toMatchObject({
    status: 1,
    json: {
      error: {
        code: 'invalid-input',
        message: "Line 1, column 10: The operator 'evaluate' is not supported.",
      },
    },
  });
  expect((await sitedeck('events', 'query', 'print {{a}}', '--param', 'a:money=1')).status).toBe(2);
});
