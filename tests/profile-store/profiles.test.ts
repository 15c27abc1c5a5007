import { describe, expect, test } from 'vitest';
import { cliFor } from '../support/cli.ts';
import { dumpDatabase, NOW } from '../support/core.ts';
import { ALVA, eventOf, serveApi } from './support.ts';

const names = (profiles) => profiles.map(({ Name }) => Name);

test('a created profile has every key of the original, and ignores the read-only ones', async () => {
  const { send, ok } = await serveApi();
  const { status, body } = await send('POST', 'Profiles', {
    ProfileId: 'mine',
    UpdateTime: 'never',
    ContactInformation: ['Anonymous'],
    Scope: ' ',
    name: 'Alva',
    FirstSeen: '2025-01-01T10:00:00',
    LastSeen: '2025-01-02T12:00:00.1234567+02:00',
    Visits: '3',
    Info: { email: ALVA, ZipCode: 41101, Phone: null, City: '', Country: 'Sweden', Club: 'North' },
  });

  expect(status).toBe(201);
  expect(body).toEqual({
    ProfileId: expect.stringMatching(/^[\da-f-]{36}$/),
    Scope: 'default',
    DeviceIds: [],
    Name: 'Alva',
    ProfileManager: null,
    FirstSeen: '2025-01-01T10:00:00.000Z',
    LastSeen: '2025-01-02T10:00:00.123Z',
    Visits: 3,
    UpdateTime: NOW,
    VisitorGroups: [],
    Info: { Email: ALVA, ZipCode: '41101', Country: 'Sweden', Club: 'North' },
    ContactInformation: ['Known', 'Mailable'],
    Payload: null,
    CountryCode: 'SE',
  });
  expect(await ok('GET', `Profiles/DEFAULT/${body.ProfileId.toUpperCase()}`)).toEqual(body);
  expect(await ok('PUT', `Profiles/${body.ProfileId}`, body)).toEqual(body);
  expect((await send('GET', `Profiles/other/${body.ProfileId}`)).status).toBe(404);
});

test('PUT replaces the fields, but a stale copy takes back nothing that events have shown', async () => {
  const { ok, track, find } = await serveApi();
  await track(eventOf('d1', { eventTime: '2025-01-01T10:00:00Z', user: { name: 'Alva', email: ALVA } }));
  const [stale] = await find('Profiles');
  await track(eventOf('d1', { eventTime: '2025-01-05T10:00:00Z' }));
  const put = (body) => ok('PUT', `Profiles/${stale.ProfileId}`, body);
  const seen = { Visits: 2, FirstSeen: '2025-01-01T10:00:00.000Z', LastSeen: '2025-01-05T10:00:00.000Z' };

  expect(await put({ ...stale, Payload: { a: 1 } })).toMatchObject({ ...seen, Payload: { a: 1 } });
  expect(await put({})).toMatchObject({
    ...seen,
    Name: null,
    Payload: null,
    DeviceIds: ['d1'],
    ContactInformation: ['Anonymous'],
  });
  expect(await put({ DeviceIds: ['d2', 'd2'], Visits: 9 })).toMatchObject({ DeviceIds: ['d2'], Visits: 9 });
});

test('PUT moves the times of a profile without events either way', async () => {
  const { ok } = await serveApi();
  const times = async (body) => {
    const { FirstSeen, LastSeen } = await ok('PUT', 'Profiles/one', body);
    return [FirstSeen, LastSeen].map((time) => time.slice(0, 4));
  };
  expect(await times({ FirstSeen: '2020-01-01', LastSeen: '2024-01-01' })).toEqual(['2020', '2024']);
  expect(await times({ FirstSeen: '0001-01-01T00:00:00', LastSeen: '2022-01-01' })).toEqual(['2020', '2022']);
  expect(await times({ LastSeen: '2018-01-01' })).toEqual(['2018', '2018']);
  expect(await times({ FirstSeen: '2021-01-01' })).toEqual(['2021', '2021']);
});

describe('a scope has one profile for an email or a device', () => {
  test('a visitor who gives a known email becomes that person, and both ids go on working', async () => {
    const { ok, track, find } = await serveApi();
    const known = await ok('POST', 'Profiles', {
      Name: 'Alva',
      Info: { Email: ALVA },
      Payload: { tier: 'gold' },
    });
    await track(eventOf('phone'));
    const [visitor] = await find('Profiles', 'DeviceIds eq phone');
    const saved = await ok('PUT', `Profiles/${visitor.ProfileId}`, {
      ...visitor,
      Info: { Email: ALVA, City: 'Åre' },
    });

    expect(saved).toMatchObject({
      ProfileId: visitor.ProfileId,
      Name: 'Alva',
      Visits: 1,
      Info: { Email: ALVA, City: 'Åre' },
      Payload: { tier: 'gold' },
    });
    expect(await find('Profiles')).toEqual([saved]);
    expect(await ok('GET', `Profiles/default/${known.ProfileId}`)).toEqual(saved);
  });

  test('a second POST adds to the first, and another scope has its own', async () => {
    const { ok, find } = await serveApi();
    await ok('POST', 'Profiles', { Name: 'Alva', Info: { Email: ALVA } });
    await ok('POST', 'Profiles', { Info: { Email: ALVA.toUpperCase() }, DeviceIds: ['d1'] });
    await ok('POST', 'Profiles', { Scope: 'shop', Info: { Email: ALVA }, DeviceIds: ['d1'] });
    expect(await find('Profiles')).toMatchObject([
      { Name: 'Alva', Scope: 'default', DeviceIds: ['d1'] },
      { Name: null, Scope: 'shop', DeviceIds: ['d1'] },
    ]);
  });

  test("a device brings its anonymous history along, but never another person's", async () => {
    const { ok, track, find } = await serveApi();
    await track(eventOf('own'), eventOf('shared', { user: { email: 'bo@fjallvind.example' } }));
    await ok('PUT', 'Profiles/Made-Up', { Info: { Email: ALVA }, DeviceIds: ['own', 'shared'] });
    expect(await find('Profiles')).toMatchObject([
      { Info: { Email: 'bo@fjallvind.example' }, DeviceIds: [], Visits: 1 },
      { ProfileId: 'made-up', DeviceIds: ['own', 'shared'], Visits: 1 },
    ]);
  });
});

test('a refused profile changes nothing, and the message says why', async () => {
  const { ok, refusal, core } = await serveApi();
  await ok('PUT', 'Profiles/alva', { Info: { Email: ALVA } });
  await ok('PUT', 'Profiles/bo', { Info: { Email: 'bo@fjallvind.example' } });
  await ok('POST', 'Blacklists', { Email: 'gone@fjallvind.example' });
  const before = dumpDatabase(core.workspace.audience);

  for (const [body, expected] of [
    [{ Info: { Email: ALVA }, DeviceIds: ['new'] }, /^409 Another profile has the email/],
    [{ Scope: 'shop' }, /^409 .* cannot move/],
    [{ Info: { Email: 'GONE@fjallvind.example' } }, /^400 .* blacklist/],
    [{ FirstSeen: '2025-02-01', LastSeen: '2025-01-01' }, /^400 FirstSeen: .* after LastSeen/],
    [{ LastSeen: '2025-02-30' }, /^400 LastSeen: Write a time as/],
    [{ Visits: -1 }, /^400 Visits/],
    [{ Scope: '_x' }, /^400 Scope/],
    [{ VisitorGroups: Array(1001).fill('a') }, /^400 VisitorGroups/],
    [{ Payload: [1] }, /^400 Payload/],
    [{ Name: 'a'.repeat(256 * 1024) }, /^413 .* 256 KB/],
    [`{"Payload":${'{"a":'.repeat(20_000)}1${'}'.repeat(20_001)}`, /^413 .* 64 levels/],
    ['{"Name":', /^400 .* not JSON/],
    ['[]', /^400 .* expected object/],
  ]) {
    expect(await refusal('PUT', 'Profiles/bo', body)).toMatch(expected);
  }
  expect(dumpDatabase(core.workspace.audience)).toEqual(before);
});

test('deleting takes the profile and its events, in that scope only', async () => {
  const { send, track, find } = await serveApi();
  await track(
    eventOf('d1', { user: { email: ALVA } }),
    eventOf('d1', { user: { email: ALVA }, scope: 'shop' }),
  );
  const [{ ProfileId }] = await find('Profiles', 'Scope eq default');

  expect((await send('DELETE', `Profiles/shop/${ProfileId}`)).status).toBe(404);
  expect(await send('DELETE', `Profiles/default/${ProfileId}`)).toMatchObject({ status: 204, body: '' });
  expect(await find('Profiles')).toMatchObject([{ Scope: 'shop' }]);
  expect(await find('TrackEvents')).toMatchObject([{ Scope: 'shop' }]);
});

describe('lists', () => {
  async function withPeople() {
    const api = await serveApi();
    for (const [Name, Visits, size, Country] of [
      ['Örjan', 2, 10, 'SE'],
      ['anna', 2, '9', 'Germany'],
      ['Zoe', 7],
      ['Bo', 0, 100, 'AT'],
    ])
      await api.ok('POST', 'Profiles', { Name, Visits, Payload: { 'shoe size': size }, Info: { Country } });
    return api;
  }

  test('sort by any fields, with missing values last', async () => {
    const { find } = await withPeople();
    for (const [order, expected] of Object.entries({
      '': ['Örjan', 'anna', 'Zoe', 'Bo'],
      Name: ['anna', 'Bo', 'Örjan', 'Zoe'],
      'Visits DESC, Name asc': ['Zoe', 'anna', 'Örjan', 'Bo'],
      'Payload."shoe size"': ['anna', 'Örjan', 'Bo', 'Zoe'],
      'Payload."shoe size" desc': ['Bo', 'Örjan', 'anna', 'Zoe'],
      CountryCode: ['Bo', 'anna', 'Örjan', 'Zoe'],
    })) {
      expect(names(await find('Profiles', '', order)), order).toEqual(expected);
    }
  });

  test('count all matches on every page, within a window of 10,000', async () => {
    const { page, refusal } = await withPeople();
    for (const [$skip, $top, count] of [
      [0, 0, 0],
      [0, 4, 4],
      [1, 2, 2],
      [3, 5, 1],
      [9, 5, 0],
      [0, 10_000, 4],
    ])
      expect(await page('Profiles', { $skip, $top })).toMatchObject({
        total: 4,
        count,
        items: { length: count },
      });
    expect(await refusal('GET', 'Profiles?$skip=1&$top=10000')).toMatch(/^400 .* add up to 10000/);
  });

  test('a bad query is a 400 that says where', async () => {
    const { refusal } = await serveApi();
    for (const [query, expected] of Object.entries({
      '$filter=Name+==+Bo': '400 Invalid comparison phrase "Name == Bo"',
      '$orderBy=Visits,name': '400 There is no field "name" (at character 8)',
      '$orderBy=Name+up': '400 Expected ASC, DESC or "," at character 6',
      [`$orderBy=${Array(11).fill('Name')}`]: '400 A list can be sorted by 10 fields at most.',
      [`$filter=Name+eq+${'a'.repeat(20_000)}`]: '413 A filter may be at most 20000 characters',
      '$top=-1': '400 $top',
      '$skip=many': '400 $skip',
    })) {
      expect(await refusal('GET', `Profiles?${query}`)).toContain(expected);
    }
  });

  test('the command line takes the same filter', async () => {
    const { core, page } = await withPeople();
    const sitedeck = cliFor(core.workspace.paths.root);
    const $filter = 'Visits eq 2 and not Name eq Anna';
    expect((await sitedeck('profiles', 'query', $filter, '--top', '5', '--json')).json).toEqual(
      await page('Profiles', { $filter }),
    );
    expect(await sitedeck('profiles', 'query', 'Visits gt many')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('"many" (at character 11)'),
    });
  });
});
