// What seven public programs send to Profile Store, each with its own habits, and what each reads back.
import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { KEY } from '../hosts/http/support.ts';
import { ALVA, eventOf, serveApi } from './support.ts';

const EPI_SINGLE = { Authorization: `epi-single ${KEY}` };
const SUBSCRIPTION_KEY = { 'Ocp-Apim-Subscription-Key': KEY };
const DEVICE = '6f1c2a9e-53d1-4b7a-9c11-0a2b3c4d5e6f';

const pageView = (deviceId, eventTime, fields) =>
  eventOf(deviceId, { eventType: 'epiPageView', eventTime, ...fields });
const isFlatText = (map) => Object.values(map).every((value) => value === null || typeof value === 'string');

/** A site with two visitors. Like .NET and browsers, `send` encodes blanks and leaves the rest as it is. */
async function clientWith(headers) {
  const api = await serveApi();
  await api.track(
    pageView(DEVICE, '2025-03-01T10:00:00Z', { user: { name: 'Alva', email: ALVA } }),
    pageView(DEVICE, '2025-03-03T10:00:00Z', { user: { name: 'Alva', email: ALVA } }),
    pageView('other', '2025-03-02T10:00:00Z'),
  );
  const send = (method, path, body) => api.ok(method, path.replaceAll(' ', '%20'), body, headers);
  return { api, send, items: async (path) => (await send('GET', path)).items };
}

test('ProfileStore.Client finds a profile four ways, sends it back, and keeps scopes', async () => {
  const { send, items } = await clientWith(EPI_SINGLE);
  const [profile] = await items(`Profiles?$filter=DeviceIds eq ${DEVICE.toUpperCase()}`);
  for (const filter of [
    `ProfileId eq ${profile.ProfileId}`,
    `Info.Email eq ${ALVA}`,
    `Info.Email eq ${ALVA} and Scope eq default`,
  ])
    expect(await items(`Profiles?$filter=${filter}`)).toEqual([profile]);
  expect(await items(`Profiles?$filter=Info.Email eq ${ALVA} and Scope eq shop`)).toEqual([]);

  await send('PUT', `Profiles/${profile.ProfileId}`, { ...profile, Name: 'Alva Lindberg' });
  expect(await items(`Profiles?$filter=DeviceIds eq ${DEVICE}`)).toEqual([
    { ...profile, Name: 'Alva Lindberg' },
  ]);

  const shop = { ScopeId: 'shop', Description: 'Web shop' };
  await send('PUT', 'scopes/shop', { Description: shop.Description });
  expect(await send('GET', 'scopes/shop')).toEqual(shop);
  expect(await items('scopes/')).toEqual([{ ScopeId: 'default', Description: null }, shop]);
});

test('Foundation lists with a blank before each &, and creates profiles with ids of its own', async () => {
  const { api, send, items } = await clientWith(SUBSCRIPTION_KEY);
  expect(await items('Profiles/')).toHaveLength(2);
  expect(
    await send('GET', 'Profiles/?$filter=Scope eq default &$skip=1 &$top=5 &$orderby=LastSeen desc'),
  ).toMatchObject({ total: 2, count: 1, items: [{ DeviceIds: ['other'] }] });
  const events = await items(
    `TrackEvents/?$filter=DeviceId eq ${DEVICE} &$skip=0 &$top=1 &$orderby=EventTime DESC`,
  );
  expect(events).toMatchObject([
    { EventTime: '2025-03-03T10:00:00.000Z', TrackId: expect.any(String), Scope: 'default', PageTitle: null },
  ]);
  expect(isFlatText(events[0].User)).toBe(true);

  const id = randomUUID();
  await send('PUT', `Profiles/${id}`, {
    ProfileId: id,
    Name: 'Bo',
    Scope: 'default',
    FirstSeen: '2025-03-09T08:00:00.1234567',
    LastSeen: '2025-03-09T08:00:00.1234567',
    Visits: 0,
    Info: { Email: 'bo@fjallvind.example', Picture: null, Phone: null },
    ContactInformation: null,
    DeviceIds: null,
    Payload: { tier: 'gold' },
    JsonPayload: '{"tier":"gold"}',
    CountryOptions: [{ Text: 'Sweden', Value: 'SE' }],
  });
  const created = await send('GET', `Profiles/default/${id}`);
  expect(created).toMatchObject({ ProfileId: id, Name: 'Bo', DeviceIds: [] });
  expect([created.Info, created.Payload]).toEqual([{ Email: 'bo@fjallvind.example' }, { tier: 'gold' }]);

  await send('PUT', `Segments/${id}`, {
    Name: 'Gold',
    Scope: 'default',
    ProfileQuery: 'Payload.tier eq gold',
  });
  const segment = await send('GET', `Segments/${id}`);
  await send('PUT', `Segments/${id}`, { ...segment, Name: 'Golden' });
  expect(await items('Segments/?$top=10000')).toMatchObject([{ Name: 'Golden', MatchingProfiles: 1 }]);

  expect(await items('Scopes')).toEqual([await send('GET', 'Scopes/default')]);
  const { BlacklistId } = await api.ok('POST', 'Blacklists', { Email: 'gone@fjallvind.example' });
  expect(await items('Blacklists')).toEqual([await send('GET', `Blacklists/${BlacklistId}`)]);
});

test('InsightVisitorGroups asks whether a mailing was opened, with an email for a device id', async () => {
  const { api, send, items } = await clientWith(SUBSCRIPTION_KEY);
  const opened = (mailingId) =>
    eventOf(ALVA, { eventType: 'epiCampaignOpen', payload: { epi: { campaign: { mailingId } } } });
  await api.track(opened(211), opened('212'));
  const [{ Info }] = await items(`Profiles?$filter=DeviceIds eq ${DEVICE}`);

  const totals = [];
  for (const id of [211, 212, 213]) {
    const filter = `EventType eq epiCampaignOpen and DeviceId eq ${Info.Email} and Payload.epi.campaign.mailingId eq ${id}`;
    totals.push((await send('GET', `trackevents/?$top=1&$filter=${filter}`)).total);
  }
  expect(totals).toEqual([1, 1, 0]);
});

test("InsightFormFieldMapper writes a form's fields into an anonymous profile", async () => {
  const { send, items } = await clientWith(EPI_SINGLE);
  const [profile] = await items('Profiles?$filter=DeviceIds eq other');
  expect([profile.Info, profile.Payload]).toEqual([{}, null]);

  const filledIn = {
    Name: 'Bo',
    Info: { Email: 'bo@fjallvind.example', Mobile: '070 000' },
    Payload: { interest: 'tents' },
  };
  await send('PUT', `Profiles/${profile.ProfileId}`, { ...profile, ...filledIn });
  expect(await items('Profiles?$filter=DeviceIds eq other')).toEqual([
    { ...profile, ...filledIn, ContactInformation: ['Known', 'Mailable', 'Callable'] },
  ]);
});

test('AboutVisitorBlock shows a visitor and their latest events, by email or by device', async () => {
  const { items } = await clientWith(SUBSCRIPTION_KEY);
  for (const [ofProfile, ofEvents] of [
    [`Info.Email eq ${ALVA}`, `User.Email eq ${ALVA}`],
    [`DeviceIds eq ${DEVICE}`, `DeviceId eq ${DEVICE}`],
  ]) {
    expect(await items(`profiles/?$filter=${ofProfile}`)).toMatchObject([{ Name: 'Alva', Visits: 2 }]);
    const events = await items(`trackevents/?$filter=${ofEvents}&$orderBy=EventTime DESC&$top=10`);
    expect(events.map(({ EventTime }) => EventTime.slice(0, 10))).toEqual(['2025-03-03', '2025-03-01']);
  }
});

test('the page view counter sends a parameter that is unknown and one without a name', async () => {
  const { api, send } = await clientWith(EPI_SINGLE);
  const epi = { contentGuid: randomUUID(), language: 'en' };
  await api.track(...Array(100).fill(pageView('other', '2025-03-04T10:00:00Z', { payload: { epi } })));

  const filter = 'EventType eq epiPageView and EventTime gt 2025-03-02T10:00:00';
  const page = await send('GET', `trackevents/?$filter=${filter}&$top=100&appKey=secret&0`);
  expect(page).toMatchObject({ total: 101, count: 100 });
  expect(page.items.at(-1).Payload).toEqual({ epi });
});

test('the in-store demo tracks from a browser, with a + in an email', async () => {
  const [origin, email] = ['https://store.fjallvind.example', 'alva+store@fjallvind.example'];
  const { api, send, items } = await clientWith({
    ...EPI_SINGLE,
    Origin: origin,
    'Content-Type': 'application/json',
  });
  await api.core.call('origins.add', { origin });
  const preflight = await api.send('OPTIONS', 'Track', undefined, {
    Origin: origin,
    'Access-Control-Request-Method': 'POST',
    'Access-Control-Request-Headers': 'authorization,content-type',
  });
  expect(preflight).toMatchObject({ status: 204, headers: { 'access-control-allow-origin': origin } });

  const scan = {
    trackId: 'scan-123',
    clientId: 'till',
    eventType: 'store-visit',
    value: 'Scanned',
    user: { email },
    payload: { code: '123' },
  };
  for (const deviceId of ['till-1', 'till-1', 'till-2']) await send('POST', 'Track', { ...scan, deviceId });
  const filter = `User.Email eq ${email} and EventTime ge 2025-03-10 and EventType eq store-visit and Payload.code eq 123`;
  expect(await items(`TrackEvents?$filter=${filter}&$orderBy=EventTime DESC`)).toMatchObject([
    { DeviceId: 'till-2' },
    { DeviceId: 'till-1' },
  ]);
});
