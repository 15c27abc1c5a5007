import { expect, test } from 'vitest';
import { filtered, orderBy, serveSegments } from './support.ts';

const daysAgo = (SlidingValue) => ({ SlidingValue, SlidingUnit: 'Day' });
const times = (OccurrenceType, Occurrence) => ({ OccurrenceFilter: { Occurrence, OccurrenceType } });

/** Each is named for when they ordered. */
const MOMENTS = {
  '7-last': '2025-03-07T23:59:59.999Z',
  '8-first': '2025-03-08T00:00:00Z',
  '8-last': '2025-03-08T23:59:59.999Z',
  '9-first': '2025-03-09T00:00:00Z',
  now: '2025-03-10T12:00:00Z',
  tonight: '2025-03-10T20:00:00Z',
};

test('a segment with a filter is created, fetched, replaced and previewed', async () => {
  const { ok, send, track } = await serveSegments();
  await track(...['Ada', 'Ada', 'Ada', 'Bo', 'Bo', 'Cy'].map((name) => orderBy(name)));
  const best = (takeTop) => filtered('fd_topBuyers', { Type: 'Events', Parameters: { takeTop } });
  const sent = {
    Name: 'Best',
    Description: 'Ordered most',
    SegmentManager: 'eva',
    AvailableForPersonalization: true,
  };

  const { status, body } = await send('POST', 'segments', { ...sent, ...best(1) });
  expect(status).toBe(201);
  expect(body).toMatchObject({
    ...sent,
    ProfileQuery: '',
    ProfileFilter: null,
    Archived: false,
    MatchingProfiles: 1,
  });
  expect(body.Filters).toEqual(best(1).Filters);
  expect(await ok('GET', `segments/${body.SegmentId}`)).toEqual(body);
  expect(await ok('PUT', `segments/${body.SegmentId}`, { ...sent, ...best(2) })).toEqual({
    ...body,
    ...best(2),
    MatchingProfiles: 2,
  });

  const SortOption = [
    { SortField: 'UpdateTime', SortOrder: 'asc' },
    { SortField: 'Name', SortOrder: 'DESC' },
  ];
  expect(await ok('POST', 'segments/preview', { ...best(3), Take: 1, Skip: 2, SortOption })).toMatchObject({
    items: [{ Name: 'Ada', DeviceIds: ['ada'], ContactInformation: ['Known', 'Mailable'], Payload: null }],
    total: 3,
    count: 1,
  });
});

test('a preview needs a scope and a rule, and takes at most 1,000', async () => {
  const { refusal } = await serveSegments();
  const preview = (more) => refusal('POST', 'segments/preview', { ...filtered('fd_orders'), ...more });

  expect(await preview({ Take: 1000 })).toMatch(/^200/);
  expect(await preview({ Take: 1001 })).toMatch(/^400 Take: .*1000/);
  expect(await preview({ Skip: -1 })).toMatch(/^400 Skip/);
  expect(await preview({ Scope: undefined })).toBe('400 Scope: This field is required.');
  expect(await preview({ Filters: null })).toMatch(/^400 A segment needs/);
  expect(await preview({ SortOption: [{ SortField: 'Age' }] })).toMatch(/^400 There is no field "Age"/);
});

test('a TimeFilter takes whole days, instants and sliding days, for events and for LastSeen', async () => {
  const { track, who } = await serveSegments();
  await track(...Object.entries(MOMENTS).map(([name, time]) => orderBy(name, time)));

  for (const [TimeFilter, expected] of [
    [{}, '7-last 8-first 8-last 9-first now tonight'],
    [{ StartDate: '2025-03-08', EndDate: '2025-03-08' }, '8-first 8-last'],
    [{ StartDate: '2025-03-09', EndDate: null }, '9-first now'],
    [{ StartDate: '', EndDate: '2025-03-07' }, '7-last'],
    [{ EndDate: '2025-03-08T00:00:00Z' }, '7-last 8-first'],
    [{ StartDate: '2025-03-09T01:00:00+01:00', EndDate: '2025-03-10T11:59:59' }, '9-first'],
    [{ StartDate: daysAgo(2) }, '8-first 8-last 9-first now'],
    [{ EndDate: daysAgo(2) }, '7-last 8-first 8-last'],
    [{ StartDate: daysAgo(0) }, 'now'],
    [
      { StartDate: '2025-03-08T00:00:01Z', EndDate: { slidingValue: '1', slidingUnit: 'day' } },
      '8-last 9-first',
    ],
    [{ StartDate: daysAgo(1), EndDate: daysAgo(2) }, ''],
  ])
    for (const name of ['fd_orders', 'fd_everybody'])
      expect(
        (await who(filtered(name, { TimeFilter }))).join(' '),
        `${name} ${JSON.stringify(TimeFilter)}`,
      ).toBe(expected);
});

test('TimePropertyName chooses a profile’s date, and means nothing for events', async () => {
  const { track, who, refusal } = await serveSegments();
  await track(orderBy('Ada', '2025-01-01'), orderBy('Ada', '2025-03-09'), orderBy('Bo', '2025-03-09'));
  const recent = (name, TimePropertyName) =>
    filtered(name, { TimeFilter: { TimePropertyName, StartDate: daysAgo(7) } });

  expect(await who(recent('fd_everybody', ''))).toEqual(['Ada', 'Bo']);
  expect(await who(recent('fd_everybody', 'FirstSeen'))).toEqual(['Bo']);
  expect(await who(recent('fd_orders', 'FirstSeen'))).toEqual(['Ada', 'Bo']);
  expect(await refusal('POST', 'segments/preview', recent('fd_everybody', 'Visits'))).toMatch(
    /^400 .*"Visits" is no date/,
  );
});

test('an OccurrenceFilter counts a person’s events over all their devices, within the TimeFilter', async () => {
  const { track, who } = await serveSegments();
  await track(
    orderBy('Ada', '2025-01-01'),
    orderBy('Ada', '2025-03-08', { deviceId: 'tablet' }),
    orderBy('Ada', '2025-03-09'),
    orderBy('Bo', '2025-01-01'),
    orderBy('Bo', '2025-03-09'),
    orderBy('Cy', '2025-01-01'),
    orderBy('Di', '2025-03-09', { eventType: 'visit' }),
  );
  const buyers = (filter) => who(filtered('fd_orders', filter));

  expect(await buyers(times('GreaterThanOrEqual', 2))).toEqual(['Ada', 'Bo']);
  expect(await buyers(times('Equal', 2))).toEqual(['Bo']);
  expect(await buyers(times('LessThanOrEqual', 2))).toEqual(['Bo', 'Cy']);
  expect(await buyers(times('Equal', 0))).toEqual(['Di']);
  expect(await buyers({ ...times('Equal', 2), TimeFilter: { StartDate: daysAgo(7) } })).toEqual(['Ada']);
  expect(await who({ ...filtered('fd_orders'), ProfileQuery: 'Name ne Bo' })).toEqual(['Ada', 'Cy']);
});

test('a filter that breaks a rule is refused, and nothing is saved', async () => {
  const { ok, refusal } = await serveSegments();
  await ok('POST', 'filterdefinitions', { Name: 'fd_count', Query: 'Events | count' });
  const top = { Parameters: { takeTop: 5 } };

  for (const [rule, message] of [
    [
      { Scope: 'default', Filters: { Items: [{ Query: 'fd_orders' }, { Query: 'fd_orders' }] } },
      'only one filter',
    ],
    [filtered('fd_missing'), 'no filter definition called "fd_missing"'],
    [filtered('fd_orders', { Type: 'Profiles' }), 'is of the type Events'],
    [filtered('fd_topBuyers'), '"takeTop" (int) needs a value'],
    [filtered('fd_topBuyers', { Parameters: { takeTop: null } }), '"takeTop" (int) needs a value'],
    [filtered('fd_topBuyers', { Parameters: { takeTop: '1 by Orders | take 1' } }), 'is of type int'],
    [filtered('fd_topBuyers', { ...top, ...times('Equal', 1) }), 'summarize or count'],
    [filtered('fd_topBuyers', { ...top, ...times('GreaterThanOrEqual', 0) }), 'summarize or count'],
    [filtered('fd_count', times('Equal', 1)), 'DeviceId'],
    [filtered('fd_everybody', times('Equal', 1)), 'only in a definition of the type Events'],
    [filtered('fd_orders', times('GreaterThan', 1)), 'OccurrenceType'],
    [filtered('fd_orders', times('Equal', 1.5)), 'Occurrence'],
    [filtered('fd_orders', { TimeFilter: { StartDate: daysAgo(-1) } }), 'StartDate'],
    [filtered('fd_orders', { TimeFilter: { EndDate: { SlidingValue: 1, SlidingUnit: 'Week' } } }), 'EndDate'],
    [filtered('fd_orders', { TimeFilter: { StartDate: '2025-02-30' } }), 'StartDate'],
  ])
    for (const path of ['segments', 'segments/preview']) {
      const answer = await refusal('POST', path, { Name: 'Faulty', ...rule });
      expect(answer).toContain(message);
      expect(answer).toMatch(/^400 /);
    }
  expect((await ok('GET', 'segments')).total).toBe(0);
});

test('each type of parameter is bound as a value of that type, in KQL and in OData', async () => {
  const { ok, v1, track, who } = await serveSegments();
  const id = '0f8fad5b-d9cb-469f-a165-70867728950e';
  const payload = { items: 3, serial: '9007199254740993', note: 'a "b"', weight: 1.5, gift: true, id };
  await track(orderBy('Ada', '2025-03-09T10:00:00Z', { payload }), orderBy('Bo', '2025-03-09T10:00:00Z'));
  await v1.ok('POST', 'Profiles', {
    Name: 'Cy',
    LastSeen: '2025-03-09T10:00:00Z',
    Payload: { ...payload, age: '1.02:00:00' },
  });
  const Parameters = {
    items: 'int',
    serial: 'long',
    note: 'String',
    at: 'datetime',
    weight: 'double',
    gift: 'bool',
    age: 'timespan',
    id: 'guid',
  };
  const values = { ...payload, at: '2025-03-09T11:00:00+01:00', age: '1.02:00:00', id: id.toUpperCase() };
  const kql = `Events | where toint(Payload.items) == {{items}} and tolong(Payload.serial) == {{serial}}
    and tostring(Payload.note) == {{note}} and EventTime == {{at}} and todouble(Payload.weight) == {{weight}}
    and tobool(Payload.gift) == {{gift}} and now() - EventTime == {{age}} and toguid(Payload.id) == {{id}}`;
  const odata = Object.keys(Parameters).map(
    (name) => `${name === 'at' ? 'LastSeen' : `Payload.${name}`} eq {{${name}}}`,
  );
  await ok('POST', 'filterdefinitions', { Name: 'kql', Query: kql, Parameters });
  await ok('POST', 'filterdefinitions', {
    Name: 'odata',
    Type: 'Profiles',
    Query: odata.join(' and '),
    Parameters,
  });

  for (const [name, person] of Object.entries({ kql: 'Ada', odata: 'Cy' })) {
    expect(await who(filtered(name, { Parameters: values }))).toEqual([person]);
    for (const other of [{ gift: false }, { serial: '9007199254740992' }, { note: 'a' }])
      expect(await who(filtered(name, { Parameters: { ...values, ...other } }))).toEqual([]);
  }
});
