import { expect, test } from 'vitest';
import { withNewKey } from '../../hosts/http/support.ts';
import { cliFor } from '../../support/cli.ts';
import { NOW } from '../../support/core.ts';
import { filtered, GUIDES, orderBy, serveSegments } from './support.ts';

const ID = '7b0e6f0c-3a55-4f0e-8c1d-2f9a4d6b1e77';
const GERMANS = { Name: 'Germans', Condition: { kind: 'country', is: 'DE' } };

test('POST answers 201 with the whole segment and its count', async () => {
  const { v1, addGuide } = await serveSegments();
  await addGuide('Alva');
  const { status, body } = await v1.send('POST', 'segments', {
    ...GUIDES,
    AvailableForPersonalization: true,
  });

  expect(status).toBe(201);
  expect(body).toEqual({
    ...GUIDES,
    SegmentId: expect.stringMatching(/^[\da-f-]{36}$/),
    Description: null,
    SegmentManager: null,
    Filters: null,
    ProfileFilter: null,
    AvailableForPersonalization: true,
    Archived: false,
    FavoredBy: [],
    CreatedDate: NOW,
    ModifiedDate: NOW,
    MatchingProfiles: 1,
  });
});

test('a name, a scope and a valid rule are required, by POST and by PUT', async () => {
  const { v1 } = await serveSegments();
  for (const [fault, message] of [
    [{ Name: undefined }, '400 Name: This field is required.'],
    [{ Name: ' ' }, '400 Name: This cannot be blank.'],
    [{ Scope: null }, '400 Scope: This field is required.'],
    [{ Scope: '' }, '400 Scope: This cannot be blank.'],
    [{ ProfileQuery: undefined }, '400 A segment needs a ProfileQuery'],
    [{ ProfileQuery: ' ', Filters: { Items: [] } }, '400 A segment needs a ProfileQuery'],
    [{ ProfileQuery: 'Name == Bo' }, '400 Invalid comparison phrase "Name == Bo"'],
    [{ ProfileQuery: 'info.company eq x' }, 'case-sensitive'],
  ]) {
    expect(await v1.refusal('POST', 'segments', { ...GUIDES, ...fault })).toContain(message);
    expect(await v1.refusal('PUT', `segments/${ID}`, { ...GUIDES, ...fault })).toContain(message);
  }
  expect(await v1.refusal('PUT', 'segments/a%20b', GUIDES)).toContain('400 SegmentId: A segment id has');
  expect((await v1.page('segments')).total).toBe(0);
});

test('a list keeps the count from the last save, while a single GET counts again', async () => {
  const { ok, addGuide } = await serveSegments();
  await addGuide('Alva');
  const { SegmentId } = await ok('POST', 'segments', GUIDES);
  await addGuide('Bo');
  const listed = async () => (await ok('GET', 'segments')).items[0].MatchingProfiles;

  expect((await ok('GET', `segments/${SegmentId}`)).MatchingProfiles).toBe(2);
  expect(await listed()).toBe(1);
  await ok('PUT', `segments/${SegmentId}`, GUIDES);
  expect(await listed()).toBe(2);
});

test('PUT creates a segment, and then replaces all of it', async () => {
  const { ok, send, core } = await serveSegments();
  const first = {
    ...GUIDES,
    Description: 'Staff',
    SegmentManager: 'eva',
    FavoredBy: ['eva'],
    Archived: true,
  };

  expect((await send('GET', `segments/${ID}`)).status).toBe(404);
  expect(await ok('PUT', `segments/${ID.toUpperCase()}`, first)).toMatchObject({ ...first, SegmentId: ID });
  core.workspace.audience.exec('UPDATE segments SET created_at = 0, modified_at = 0');
  await ok('PUT', `segments/${ID}`, { Name: 'Buyers', ...filtered('fd_orders') });

  expect(await ok('GET', 'segments')).toMatchObject({
    total: 1,
    items: [
      {
        Name: 'Buyers',
        Description: null,
        SegmentManager: null,
        ProfileQuery: '',
        FavoredBy: [],
        Archived: false,
        CreatedDate: '1970-01-01T00:00:00.000Z',
        ModifiedDate: NOW,
      },
    ],
  });
  expect((await core.call('segments.history', { SegmentId: ID })).items).toMatchObject([
    { Version: 2, Before: { Name: 'Guides' }, After: { Name: 'Buyers' } },
    { Version: 1 },
  ]);
});

test('a segment cannot be deleted, and an archived one still counts', async () => {
  const { ok, send, v1, addGuide } = await serveSegments();
  await addGuide('Alva');
  await ok('PUT', `segments/${ID}`, { ...GUIDES, Archived: true });

  for (const ask of [send, v1.send])
    expect(await ask('DELETE', `segments/${ID}`)).toMatchObject({
      status: 405,
      body: { error: { code: '405' } },
    });
  expect(await ok('GET', `segments/${ID}`)).toMatchObject({ Archived: true, MatchingProfiles: 1 });
});

test('a segment made in the console has only a ProfileFilter, and cannot be replaced', async () => {
  const { ok, refusal, core } = await serveSegments();
  const Condition = { kind: 'did', event: {}, times: 'atLeast', count: 1 };
  const rules = [{ Text: { Field: 'Country', Method: 'IsExactly', Value: 'DE' } }, { Condition }];

  for (const [index, fields] of [GERMANS, { Name: 'Active', Condition }].entries()) {
    const path = `segments/${(await core.call('segments.create', fields)).SegmentId}`;
    const before = await ok('GET', path);
    expect(before).toMatchObject({
      ProfileQuery: null,
      Filters: null,
      ProfileFilter: { Rules: [rules[index]] },
    });
    expect(await refusal('PUT', path, GUIDES)).toMatch(/^400 .* made in the console/);
    expect(await refusal('PUT', path, before)).toMatch(/^400 .* made in the console/);
    expect(await ok('GET', path)).toEqual(before);
  }
});

test('a segment sees only its own scope, and an unknown scope is empty', async () => {
  const { ok, v1, addGuide, track, who } = await serveSegments();
  await v1.ok('PUT', 'scopes/outlet', {});
  await addGuide('Alva');
  await addGuide('Bo', 'outlet');
  await track(orderBy('Cy'), orderBy('Cy'), orderBy('Di', undefined, { scope: 'outlet' }));
  const best = (scope) => filtered('fd_topBuyers', { Parameters: { takeTop: 1 } }, scope);
  const never = { OccurrenceFilter: { Occurrence: 0, OccurrenceType: 'Equal' } };

  expect(await who({ ...GUIDES, Scope: 'outlet' })).toEqual(['Bo']);
  expect([await who(best('default')), await who(best('outlet'))]).toEqual([['Cy'], ['Di']]);
  expect(await who(filtered('fd_orders', never, 'outlet'))).toEqual(['Bo']);
  const Scope = 'not a scope!';
  for (const rule of [
    { ...GUIDES, Scope },
    best(Scope),
    filtered('fd_everybody', {}, Scope),
    filtered('fd_orders', never, Scope),
  ])
    expect(await ok('POST', 'segments', { Name: 'Nobody', ...rule })).toMatchObject({
      Scope,
      MatchingProfiles: 0,
    });
});

test('the list is filtered, sorted and paged by the fields of a segment', async () => {
  const { ok, v1, core } = await serveSegments();
  await core.call('segments.create', GERMANS);
  for (const [Name, FavoredBy] of Object.entries({ A: ['ann'], B: ['bob'], C: ['ann', 'bob'], D: [] }))
    await ok('POST', 'segments', {
      ...GUIDES,
      Name,
      FavoredBy,
      Archived: Name === 'D',
      Scope: Name === 'B' ? 'outlet' : 'default',
    });
  core.workspace.audience.exec(
    "UPDATE segments SET created_at = id * 86400000, manager = 'eva@fjallvind.example'",
  );
  const names = async (...query) => (await v1.find('segments', ...query)).map(({ Name }) => Name).join(' ');
  const $filter = 'Scope eq default and SegmentManager eq eva@fjallvind.example';

  expect(await v1.page('segments', { $filter, $orderBy: 'CreatedDate DESC', $top: 2 })).toMatchObject({
    items: [{ Name: 'D' }, { Name: 'C' }],
    total: 4,
    count: 2,
  });
  expect(await v1.page('segments', { $skip: 4 })).toMatchObject({ items: [{ Name: 'Germans' }], total: 5 });
  expect(await names('FavoredBy eq "ann", "bob"')).toBe('A B C');
  expect(await names('FavoredBy eq "ann" AND FavoredBy eq "bob"')).toBe('C');
  expect(await names('not Archived eq false or CreatedDate lt 1970-01-03', 'Name desc')).toBe('Germans D');
  expect((await v1.send('GET', 'segments?$skip=1&$top=10000')).status).toBe(400);
  expect((await v1.send('GET', 'Segments?$filter=SegmentManager%20==%20eva@fjallvind.example')).body).toEqual(
    {
      error: {
        code: '400',
        message: 'Invalid comparison phrase "SegmentManager == eva@fjallvind.example"',
        target: '',
        details: [],
      },
    },
  );
});

test('the console lists, counts and builds on the API’s segments, and takes one over by changing its rule', async () => {
  const { ok, refusal, core, addGuide, track } = await serveSegments();
  await addGuide('Alva');
  await track(orderBy('Bo'), orderBy('Cy'));
  const buyers = { Name: 'Buyers', ...filtered('fd_orders', { TimeFilter: { TimePropertyName: 'string' } }) };
  await ok('PUT', 'segments/buyers-2025', buyers);
  await ok('PUT', `segments/${ID}`, GUIDES);
  const of = ['buyers-2025', ID].map((id) => ({ kind: 'segment', id }));
  const both = await core.call('segments.create', { Name: 'Both', Condition: { kind: 'any', of } });
  const { items } = await core.call('segments.list', { list: 'all' });

  expect(both.MatchingProfiles).toBe(3);
  expect(items.map(({ Name, Origin }) => `${Name} ${Origin}`)).toEqual([
    'Both console',
    'Buyers api',
    'Guides api',
  ]);
  await core.call('segments.save', {
    SegmentId: 'buyers-2025',
    Name: 'Customers',
    Condition: items[1].Condition,
  });
  expect(await ok('GET', 'segments/buyers-2025')).toMatchObject({ Name: 'Customers', ProfileFilter: null });
  await ok('PUT', 'segments/buyers-2025', buyers);

  await core.call('segments.save', { SegmentId: ID, Condition: GERMANS.Condition });
  expect(await ok('GET', `segments/${ID}`)).toMatchObject({ ProfileQuery: null, MatchingProfiles: 0 });
  expect(await refusal('PUT', `segments/${ID}`, GUIDES)).toContain('made in the console');
});

test('"segments list" prints what the API lists', async () => {
  const { ok, core } = await serveSegments();
  await core.call('segments.create', GERMANS);
  await ok('POST', 'segments', GUIDES);

  expect((await cliFor(core.workspace.paths.root)('segments', 'list', '--json')).json).toEqual(
    await ok('GET', 'segments'),
  );
});

test('client C2 lists, gets and puts segments', async () => {
  const { v1, core, addGuide } = await serveSegments();
  await addGuide('Alva');
  const key = (await withNewKey(core, 'write')).Authorization.split(' ')[1];
  const headers = { 'Ocp-Apim-Subscription-Key': key, 'Content-Type': 'application/json; charset=utf-8' };
  const unset = { SegmentId: null, Description: null, FavoredBy: null, CreatedDate: '0001-01-01T00:00:00' };

  await v1.ok(
    'PUT',
    `Segments/${ID}`,
    { ...GUIDES, ...unset, MatchingProfiles: 0, ScopeOptions: [] },
    headers,
  );
  const fetched = await v1.ok('GET', `Segments/${ID}`, undefined, headers);
  await v1.ok('PUT', `Segments/${ID}`, { ...fetched, Name: 'Staff', MatchingProfiles: 99 }, headers);

  expect(await v1.ok('GET', 'Segments/?$top=10000', undefined, headers)).toEqual({
    items: [{ ...fetched, SegmentId: ID, Name: 'Staff', CreatedDate: NOW, MatchingProfiles: 1 }],
    total: 1,
    count: 1,
  });
});
