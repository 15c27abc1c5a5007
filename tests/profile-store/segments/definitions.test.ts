import { expect, test } from 'vitest';
import { withNewKey } from '../../hosts/http/support.ts';
import { NOW } from '../../support/core.ts';
import { eventOf } from '../support.ts';
import { filtered, GUIDES, ORDERS, orderBy, RUNAWAY, serveSegments } from './support.ts';

const DID = {
  Name: 'did.Event-1',
  Description: 'Has an event',
  Category: 'Behaviour',
  Type: 'Events',
  Query: 'Events | where EventType == {{eventType}} | take {{takeTop}}',
  Parameters: { eventType: 'string', takeTop: 'int' },
};
const crowd = (size) => Array.from({ length: size }, (_, index) => eventOf(`device-${index}`));

test('a definition is created, fetched by id or name, replaced and deleted, in version 2 only', async () => {
  const { ok, send, v1, refusal } = await serveSegments();
  const { status, body } = await send('POST', 'FilterDefinitions/', DID);

  expect(status).toBe(201);
  expect(body).toMatchObject({ ...DID, Shared: false, Products: [], CreatedDate: NOW });
  for (const path of [`filterdefinitions/${body.Id}`, 'filterdefinition/DID.event-1'])
    expect(await ok('GET', path)).toEqual(body);
  expect(await refusal('POST', 'filterdefinition', DID)).toMatch(/^409 .*already called/);
  expect(await refusal('POST', 'filterdefinitions', { Name: 'x' })).toBe(
    '400 Query: This field is required.',
  );
  expect(await refusal('POST', 'filterdefinitions', { Name: 'x', Query: 'Events | wher' })).toMatch(
    /^400 Line 1, column 10/,
  );
  expect((await v1.send('GET', 'filterdefinitions')).status).toBe(404);

  const renamed = { ...body, Name: 'did', Category: null };
  expect(await ok('PUT', `filterdefinitions/${body.Id}`, renamed)).toEqual({ ...renamed, Version: 2 });
  expect((await send('DELETE', 'filterdefinitions/did')).status).toBe(204);
  expect((await send('GET', `filterdefinitions/${body.Id}`)).status).toBe(404);
  expect((await ok('PUT', `filterdefinitions/${body.Id}`, DID)).Id).toBe(body.Id);
  expect((await ok('PUT', 'filterdefinitions/other', { ...DID, Name: 'other' })).Name).toBe('other');
  expect(await refusal('PUT', 'filterdefinitions/third', { ...DID, Name: 'fourth' })).toMatch(/^400 /);
});

test('the built-in definitions are listed with the others, and cannot be changed or deleted', async () => {
  const { ok, refusal } = await serveSegments();
  const names = async (filter) =>
    (await ok('GET', `filterdefinitions?$filter=${encodeURIComponent(filter)}`)).items.map(
      ({ Name }) => Name,
    );
  const path = 'filterdefinitions/epiAverageSpent';
  const before = await ok('GET', path);

  expect(await names('Type eq Profiles')).toEqual(['fd_everybody', 'sitedeck.minimumVisits']);
  expect(await names('Shared eq true and Products eq Commerce')).toContain('epiAverageSpent');
  expect(before).toMatchObject({ Shared: true, Parameters: { amount: 'decimal' } });
  expect(await refusal('PUT', path, before)).toMatch(/^409 .*built in/);
  expect(await refusal('DELETE', `filterdefinitions/${before.Id}`)).toMatch(/^409 .*built in/);
});

test('a definition in use cannot be deleted, nor replaced by one that its segments would wait on for ever', async () => {
  const { ok, refusal, track } = await serveSegments();
  await track(orderBy('Ada'), ...crowd(99));
  await ok('PUT', 'segments/buyers', { Name: 'Buyers', ...filtered('fd_orders') });

  expect(await refusal('DELETE', 'filterdefinitions/fd_orders')).toMatch(/^409 .*"Buyers"/);
  expect(await refusal('PUT', 'filterdefinitions/fd_orders', { ...ORDERS, Query: RUNAWAY })).toMatch(
    /^409 .*"Buyers".*stopped/,
  );
  expect((await ok('GET', 'segments/buyers')).MatchingProfiles).toBe(1);
  await ok('PUT', 'filterdefinitions/fd_orders', { ...ORDERS, Query: 'Events' });
  expect((await ok('GET', 'segments/buyers')).MatchingProfiles).toBe(100);
});

test('a runaway segment is stopped and not saved, and tracking and reading go on meanwhile', async () => {
  const { ok, refusal, track } = await serveSegments();
  await track(...crowd(100));
  await ok('POST', 'filterdefinitions', { Name: 'runaway', Query: RUNAWAY });
  const finished = [];

  const saving = refusal('POST', 'segments', { Name: 'Slow', ...filtered('runaway') }).finally(() =>
    finished.push('runaway'),
  );
  await track(orderBy('Ada'));
  await ok('POST', 'segments', GUIDES);
  finished.push('others');

  expect(await saving).toMatch(/^400 .*stopped/);
  expect(finished).toEqual(['others', 'runaway']);
  expect((await ok('GET', 'segments')).items).toMatchObject([{ Name: 'Guides' }]);
});

test('TrackEvents/preview runs KQL in a scope, and gives at most 1,000 rows', async () => {
  const { ok, refusal, track } = await serveSegments();
  await track(
    orderBy('Ada', undefined, { payload: { amount: 5 } }),
    orderBy('Bo', undefined, { scope: 'outlet' }),
    ...crowd(38),
  );
  const preview = (Query, Scope) => ok('POST', 'TrackEvents/preview', { Query, Scope });

  expect(await preview(ORDERS.Query, 'default')).toMatchObject({
    items: [{ DeviceId: 'ada', EventType: 'order', Payload: { amount: 5 } }],
    total: 1,
    count: 1,
  });
  expect((await preview(`${ORDERS.Query} | count`)).items).toEqual([{ Count: 2 }]);
  expect(await preview('Events', 'nowhere')).toEqual({ items: [], total: 0, count: 0 });
  expect(await preview('Events | join kind=inner (Events) on EventType')).toMatchObject({
    total: 38 * 38 + 4,
    count: 1000,
  });
  expect(await refusal('POST', 'TrackEvents/preview', { Query: 'Events | evaluate pivot(x)' })).toMatch(
    /^400 Line 1, column 10.*evaluate/,
  );
  expect(
    await refusal('POST', 'TrackEvents/preview', { Query: `Events${' | take 1'.repeat(3000)}` }),
  ).toMatch(/^400 .*limit/);
});

test('a key that may only read can preview, but not write', async () => {
  const { send, core } = await serveSegments();
  const reader = await withNewKey(core, 'read');
  const status = async (method, path, body) => (await send(method, path, body, reader)).status;

  expect([
    await status('POST', 'segments/preview', GUIDES),
    await status('POST', 'trackevents/preview', ORDERS),
  ]).toEqual([200, 200]);
  expect([
    await status('POST', 'segments', GUIDES),
    await status('PUT', 'segments/guides', GUIDES),
    await status('POST', 'filterdefinitions', DID),
    await status('PUT', 'filterdefinitions/fd_orders', ORDERS),
    await status('DELETE', 'filterdefinition/fd_orders'),
  ]).toEqual(Array(5).fill(403));
});
