import { expect, test, vi } from 'vitest';
import { WITH_KEY, withNewKey } from '../hosts/http/support.ts';
import { NOW } from '../support/core.ts';
import { tempFile } from '../support/folders.ts';
import { ALVA, eventOf, serveApi } from './support.ts';

test('a tracked event is in the next request, in both versions and in its profile', async () => {
  const { send, ask, find } = await serveApi();
  const sent = eventOf('d1', {
    user: { name: 'Alva', email: ALVA, info: { city: 'Åre' } },
    payload: { epi: { contentGuid: 'G', none: null } },
    pageUri: 'https://fjallvind.example/tents',
    pageTitle: 'Tents',
    countryCode: 'SE',
  });
  expect(
    await send('POST', 'Track', sent, { ...WITH_KEY, 'Epi-User-IP-Address': '192.0.2.1' }),
  ).toMatchObject({ status: 200, body: { accepted: 1 } });

  const event = {
    TrackId: expect.stringMatching(/^[\da-f-]{36}$/),
    Scope: 'default',
    DeviceId: 'd1',
    EventType: 'visit',
    EventTime: NOW,
    Value: 'Came by',
    PageUri: sent.pageUri,
    PageTitle: 'Tents',
    RemoteAddress: '192.0.2.1',
    CountryCode: 'SE',
    User: { Name: 'Alva', Email: ALVA, Info: { City: 'Åre' } },
    Payload: sent.payload,
  };
  for (const version of ['v1.0', 'v2.0'])
    expect((await ask('GET', `/api/${version}/trackevents`)).body).toEqual({
      items: [event],
      total: 1,
      count: 1,
    });
  expect(await find('Profiles')).toMatchObject([
    {
      Name: 'Alva',
      LastSeen: NOW,
      Visits: 1,
      Payload: null,
      Info: { Email: ALVA, City: 'Åre', InferredCountry: 'SE' },
    },
  ]);
});

test("an event's own address wins over the header, and .NET's spellings are read", async () => {
  const { ok, find } = await serveApi();
  const sent = {
    DeviceId: 7,
    EventType: 'a',
    Value: 1.5,
    RemoteAddress: '192.0.2.7',
    EventTime: '0001-01-01T00:00:00',
    User: null,
    Scope: '',
  };
  await ok('POST', 'Track', `\uFEFF${JSON.stringify(sent)}`, {
    ...WITH_KEY,
    'Epi-User-IP-Address': '192.0.2.1',
  });
  expect(await find('TrackEvents')).toMatchObject([
    { DeviceId: '7', Value: '1.5', RemoteAddress: '192.0.2.7', EventTime: NOW, User: null, Scope: 'default' },
  ]);
});

test('a bulk is all or nothing, within its limits', async () => {
  const { refusal, track, page } = await serveApi();
  const good = eventOf('d1');
  const heavy = (kb) => eventOf('d1', { value: 'å'.repeat(kb * 512) });
  for (const [body, expected] of [
    [[good, { eventType: 'a', value: 'b' }], '400 1.deviceId: This field is required.'],
    [[good, { deviceId: 'a', eventType: 'b' }], '400 1.value: This field is required.'],
    [[good, eventOf(' ')], '400 1.deviceId: This cannot be blank.'],
    [[good, eventOf('d1', { eventTime: 'yesterday' })], '400 1.eventTime'],
    [[good, null], '400 1:'],
    [good, 'expected array'],
    [Array(101).fill(good), '400 Send at most 100 events'],
    [[good, heavy(256)], '413 An event may be at most 256 KB, and the one at index 1'],
  ]) {
    expect(await refusal('POST', 'TrackBulk', body)).toContain(expected);
  }
  expect(await refusal('POST', 'Track', heavy(256))).toMatch(/^413 .* 256 KB/);
  expect((await page('TrackEvents')).total).toBe(0);

  await track();
  await track(heavy(255), heavy(255), ...Array(98).fill(good));
  expect((await page('TrackEvents', { $top: 0 })).total).toBe(100);
});

test('requests sent together from several keys are each stored once', async () => {
  const { ok, page, core } = await serveApi();
  const tracker = await withNewKey(core, 'track');
  await Promise.all(
    Array.from({ length: 60 }, (_, n) =>
      ok('POST', 'TrackBulk', Array(20).fill(eventOf(`d${n}`)), n % 2 ? tracker : WITH_KEY),
    ),
  );
  expect([(await page('TrackEvents')).total, (await page('Profiles')).total]).toEqual([1200, 60]);
});

test('an event is deleted by its track id, which only a device keeps unique', async () => {
  const { track, send, find, core } = await serveApi();
  await core.call('events.import', {
    files: [{ path: tempFile('e.csv', 'DeviceId,EventType,EventTime\nd1,order,2025-01-01\n') }],
  });
  await track(...['d1', 'd1', 'd2'].map((device) => eventOf(device, { trackId: 't' })));
  const left = async () =>
    (await find('TrackEvents')).map(({ DeviceId, TrackId }) => `${DeviceId} ${TrackId}`);
  const remove = async (path) => (await send('DELETE', `TrackEvents/${path}`)).status;
  expect(await left()).toEqual(['d1 event-1', 'd1 t', 'd2 t']);
  expect(await find('TrackEvents', 'TrackId eq event-1')).toHaveLength(1);

  for (const [path, status] of [
    ['default/t', 409],
    ['shop/event-1', 404],
    ['default/event-2', 404],
    ['default/event-x', 404],
    ['default/t?deviceId=d2', 204],
    ['default/event-1', 204],
  ]) {
    expect(await remove(path), path).toBe(status);
  }
  expect(await left()).toEqual(['d1 t']);
  expect((await find('Profiles')).map(({ Visits }) => Visits)).toEqual([1, 0]);
});

test('letter case counts in an opaque device id, but not in an email or a scope', async () => {
  const { track, find } = await serveApi();
  await track(
    eventOf('AB-1', { user: { email: 'Alva@Fjallvind.example' } }),
    eventOf('Å-2', { user: { email: 'Åsa@fjallvind.example' }, scope: 'shop' }),
    eventOf('c'),
  );
  for (const [filter, expected] of Object.entries({
    'DeviceId eq AB-1, c': ['AB-1', 'c'],
    'DeviceId eq ab-1': [],
    [`User.Email eq ${ALVA}`]: ['AB-1'],
    [`User.Email ne ${ALVA}`]: ['Å-2', 'c'],
    'User.Email eq åsa@fjallvind.example': ['Å-2'],
    'User.Email eq null': ['c'],
    'Scope eq SHOP': ['Å-2'],
  })) {
    expect(
      (await find('TrackEvents', filter)).map(({ DeviceId }) => DeviceId),
      filter,
    ).toEqual(expected);
  }
});

test('a console hears of the first event at once, and of a stream of them together', async () => {
  const { core } = await serveApi();
  const heard = [];
  core.dispatcher.subscribe(core.owner, ({ changes }) => heard.push(changes));
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  try {
    for (let n = 0; n < 20; n++)
      await core.call('api.events.track', { events: [JSON.stringify(eventOf('d1'))] });
    expect(heard).toHaveLength(1);
    vi.runAllTimers();
  } finally {
    vi.useRealTimers();
  }
  expect(heard).toHaveLength(2);
  expect(heard[1]).toContainEqual({ store: 'sitedeck.profiles', op: 'reload' });
});
