import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fieldRule } from '#shared/audience/condition.ts';
import { activityOf } from '../../electron/audience/events/activity.ts';
import { event, isoMinute, minute, openPeople } from './people-support.ts';

const ANA = { email: 'ana@example.com' };
const GUID = 'A0B1C2D3-0000-4000-8000-000000000001';

test('an unknown device gets a profile, which its later events fill in', async () => {
  const { importEvents, find } = await openPeople();
  const tally = importEvents([
    event('d1', 0, { payload: { amount: 5 }, countryCode: 'SE' }),
    event('d1', 15),
    event('d1', 31, { user: { ...ANA, name: 'Ana', info: { Phone: '0171' } } }),
  ]);
  expect(tally).toMatchObject({ read: 3, created: 3, skipped: 0, newProfiles: 1 });
  expect(find('d1')).toMatchObject({
    FirstSeen: isoMinute(0),
    LastSeen: isoMinute(31),
    Visits: 2,
    ContactInformation: ['Known', 'Mailable', 'Callable'],
    CountryCode: 'SE',
    Payload: null,
  });
});

test('an older event fills gaps, but does not replace what a newer one said', async () => {
  const { importEvents, find } = await openPeople();
  importEvents([
    event('d1', 100, { user: { name: 'Ana Ruiz' } }),
    event('d1', 0, { user: { name: 'Ana Berg', info: { City: 'Lund' } } }),
  ]);
  expect(find('d1')).toMatchObject({ Name: 'Ana Ruiz', Info: { City: 'Lund' } });
});

test('two emails on one device stay two people, each with their own events', async () => {
  const { importEvents, eventsOf } = await openPeople();
  const rows = [
    event('d1', 0, { user: ANA }),
    event('d1', 1, { user: { email: 'bo@example.com' } }),
    event('d1', 2),
  ];
  importEvents(rows);
  expect([eventsOf('ana@example.com').length, eventsOf('bo@example.com').length]).toEqual([2, 1]);
  expect(importEvents(rows)).toMatchObject({ created: 0, alreadyThere: 3 });
});

test('a customer keeps their profile id when a new anonymous device turns out to be theirs', async () => {
  const { importEvents, find } = await openPeople();
  importEvents([event('customer-7', 0)]);
  const { ProfileId } = find('customer-7');
  importEvents([event('d1', 60), event('d1', 61, { user: { devices: ['customer-7'] } })]);
  expect(find('d1')).toMatchObject({ ProfileId, DeviceIds: ['customer-7', 'd1'], Visits: 2 });
});

test('visits and times are the same in any order, in any batches, and through merges', async () => {
  const { track, find, eventsOf } = await openPeople();
  const step = fc.record({ device: fc.nat(2), at: fc.nat(120), tellsEmail: fc.boolean() });
  let round = 0;
  fc.assert(
    fc.property(fc.array(fc.array(step, { maxLength: 4 }), { maxLength: 6 }), (batches) => {
      const email = `p${++round}@example.com`;
      for (const batch of batches)
        track(
          ...batch.map(({ device, at, tellsEmail }) =>
            event(`${round}-${device}`, at, { user: tellsEmail ? { email } : undefined }),
          ),
        );
      for (const { device } of batches.flat()) {
        const key = `${round}-${device}`;
        const { firstSeen, lastSeen, visits } = activityOf(
          eventsOf(key).map(({ EventTime }) => Date.parse(EventTime)),
        );
        const { FirstSeen, LastSeen, Visits } = find(key);
        expect([Date.parse(FirstSeen), Date.parse(LastSeen), Visits]).toEqual([firstSeen, lastSeen, visits]);
      }
    }),
  );
});

test.each([
  ['profiles first', ['people', 'events']],
  ['events first', ['events', 'people']],
])('visits that an export has counted are not counted again from its events: %s', async (_, order) => {
  const { importPeople, importEvents, track, find } = await openPeople();
  const steps = {
    people: () => importPeople([{ devices: ['d1'], visits: 5, lastSeen: minute(100) }]),
    events: () => importEvents([event('d1', 0), event('d1', 100), event('d1', 200)]),
  };
  for (const name of [...order, ...order]) steps[name]();
  expect(find('d1').Visits).toBe(6);
  track(event('d1', 300));
  expect(find('d1').Visits).toBe(7);
});

test('identical rows in one file are all kept, and a file that overlaps it adds only what is new', async () => {
  const { importEvents, eventsOf } = await openPeople();
  const same = event('d1', 0, { payload: { amount: 12, Item: 'cd' } });
  const respelled = event('d1', 0, { payload: { item: 'cd', amount: '12' } });
  const other = event('d1', 0, { payload: { amount: 13, item: 'cd' } });
  expect(importEvents([same, same, event('d1', 5)])).toMatchObject({ created: 3 });
  expect(importEvents([respelled, other, same, same, event('d1', 9)])).toMatchObject({
    read: 5,
    created: 3,
    skipped: 2,
    alreadyThere: 2,
    problemCount: 0,
  });
  expect(eventsOf('d1')).toHaveLength(6);
});

test('files that overlap within one import double nothing either', async () => {
  const { importEvents } = await openPeople();
  expect(importEvents([event('d1', 0), event('d1', 1)], [event('d1', 1), event('d1', 2)])).toMatchObject({
    created: 3,
    skipped: 1,
  });
});

test('events are recognised after their profile has been merged, or its email changed', async () => {
  const { importEvents, edit, profiles } = await openPeople();
  const rows = [event('d1', 0), event('d2', 1, { user: ANA }), event('d1', 2, { user: ANA })];
  importEvents(rows);
  edit('d1', { 'Info.Email': 'ruiz@example.com' });
  expect(importEvents(rows)).toMatchObject({ created: 0, alreadyThere: 3 });
  expect(profiles()).toHaveLength(1);
});

test('a track id is one event for each device and scope, and without one each call is an event', async () => {
  const { track } = await openPeople();
  const sent = (device, more) => event(device, 0, { trackId: 't1', ...more });
  expect(track(sent('d1'), sent('d1'), sent('d2'), sent('d1', { scope: 'outlet' }))).toEqual([
    'added',
    'repeated',
    'added',
    'added',
  ]);
  expect(track(sent('d1'), event('d1', 0), event('d1', 0))).toEqual(['repeated', 'added', 'added']);
});

test('a tracked event keeps all that was sent, and rules reach it', async () => {
  const { track, eventsOf, call } = await openPeople();
  const user = { email: 'Ana@example.com', name: 'Ana', info: { City: 'Lund' } };
  track(
    event('d1', 0, { trackId: 't1', scope: 'Outlet', remoteAddress: '192.0.2.1', countryCode: 'SE', user }),
    event('d2', 0),
  );
  expect(eventsOf('d1')[0]).toMatchObject({
    TrackId: 't1',
    Scope: 'Outlet',
    RemoteAddress: '192.0.2.1',
    CountryCode: 'SE',
    User: { Name: 'Ana', Email: 'Ana@example.com', Info: { City: 'Lund' } },
  });
  const sent = {
    CountryCode: 'se',
    'User.Email': 'ana@example.com',
    'User.Name': 'Ana',
    TrackId: 't1',
    RemoteAddress: '192.0.2.1',
  };
  for (const [field, value] of Object.entries(sent)) {
    const where = fieldRule(field, { op: 'is', values: [value] });
    const condition = { kind: 'did', event: { where }, times: 'atLeast', count: 1 };
    expect(call('profiles.query', { condition }).items.map(({ Name }) => Name)).toEqual(['Ana']);
  }
});

test('a profile keeps the id and visitor groups that its source gave it', async () => {
  const { importPeople, find, call } = await openPeople();
  importPeople([{ profileId: GUID, ...ANA, visitorGroups: ['Hikers', 'Swedes'] }, { name: 'Bo' }]);
  expect(importPeople([{ profileId: GUID, email: 'ruiz@example.com' }])).toMatchObject({ updated: 1 });
  expect(find('ruiz@example.com')).toMatchObject({
    ProfileId: GUID.toLowerCase(),
    VisitorGroups: ['Hikers', 'Swedes'],
  });
  const condition = fieldRule('VisitorGroups', { op: 'is', values: ['swedes'] });
  expect(call('profiles.query', { condition }).total).toBe(1);
});

test('a profile id still finds its person after a merge, and in a second scope', async () => {
  const { importPeople, profiles } = await openPeople();
  importPeople([{ profileId: GUID, devices: ['d1'] }, ANA, { ...ANA, devices: ['d1'] }]);
  for (const scope of ['default', 'outlet', 'outlet'])
    importPeople([{ profileId: GUID, name: 'Ana' }], scope);
  expect(
    profiles()
      .map(({ Name, Scope }) => `${Name} ${Scope}`)
      .sort(),
  ).toEqual(['Ana default', 'Ana outlet']);
});

test('scopes keep the same device apart, and a row with a bad scope is skipped', async () => {
  const { importEvents, call, find } = await openPeople();
  call('scopes.save', { ScopeId: 'outlet', Description: 'The outlet shop' });
  const tally = importEvents([
    event('d1', 0),
    event('d1', 0, { scope: 'OUTLET' }),
    event('d1', 0, { scope: 'a b' }),
  ]);
  expect(tally).toMatchObject({
    created: 2,
    skipped: 1,
    newProfiles: 2,
    problems: [{ line: 4, message: expect.stringContaining('"a b"') }],
  });
  expect(() => find('d1')).toThrow('fits several people');
  expect(call('scopes.list').items).toEqual([
    { ScopeId: 'default', Description: null },
    { ScopeId: 'outlet', Description: 'The outlet shop' },
  ]);
  expect(() => call('scopes.save', { ScopeId: 'Default', Description: 'x' })).toThrow('cannot be changed');
});

test('a file in which no event has an owner is refused, and leaves no trace', async () => {
  const { importEvents, call } = await openPeople();
  expect(() => importEvents([event('d1', 0)], [event(undefined, 0)])).toThrow(
    'events-2.csv: no row could be imported',
  );
  expect([call('imports.list').total, call('profiles.query').total]).toEqual([0, 0]);
});
