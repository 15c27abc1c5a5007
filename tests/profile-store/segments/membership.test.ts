import { expect, test, vi } from 'vitest';
import { event, openPeople } from '../../audience/people-support.ts';
import { withNewKey } from '../../hosts/http/support.ts';
import { eventOf } from '../support.ts';
import { filtered, ORDERS, orderBy, serveSegments, TOP_BUYERS } from './support.ts';

const TWICE = { OccurrenceFilter: { Occurrence: 2, OccurrenceType: 'GreaterThanOrEqual' } };
const [ADA, BO] = ['ada@fjallvind.example', 'bo@fjallvind.example'];

async function withRegulars() {
  const api = await serveSegments();
  await api.ok('PUT', 'segments/regulars', { Name: 'Regulars', ...filtered('fd_orders', TWICE) });
  await api.track(orderBy('Ada'), orderBy('Ada'), orderBy('Bo'));
  const match = async (by, body, id = 'regulars') =>
    (await api.v1.ok('POST', `segments/${id}/matchby${by}`, JSON.stringify(body))).items.map(
      ({ Name }) => Name,
    );
  return { ...api, match };
}

test('people are matched by profile id and by email, in any of the shapes', async () => {
  const { v1, match, core, send, refusal } = await withRegulars();
  const ids = (await v1.find('Profiles')).map(({ ProfileId }) => ProfileId.toUpperCase());
  const emails = [BO, ` ${ADA.toUpperCase()}`, ADA, 'nobody@fjallvind.example'];

  for (const body of [[...ids, 'unknown'], { profileIds: ids }, { Ids: ids }, { ProfileId: ids[0] }, ids[0]])
    expect(await match('profileid', body)).toEqual(['Ada']);
  for (const body of [emails, { Emails: emails, Scope: 'default' }, { email: ADA }])
    expect(await match('email', body)).toEqual(['Ada']);
  expect(
    await send('POST', 'Segments/regulars/MatchByEmail/', [], await withNewKey(core, 'read')),
  ).toMatchObject({
    body: { items: [], total: 0, count: 0 },
  });
  for (const body of [{ People: emails }, Array(1001).fill(ADA), [{}]])
    expect(await refusal('POST', 'segments/regulars/matchbyemail', body)).toMatch(/^400 .*1000/);
  expect(await refusal('POST', 'segments/nothing/matchbyemail', [])).toMatch(/^404 /);
});

test('a tracked event counts in the very next request', async () => {
  const { ok, track, match, who } = await withRegulars();
  const answers = async () => [
    await match('email', [BO, ADA]),
    await who(filtered('fd_orders', TWICE)),
    (await ok('GET', 'segments/regulars')).MatchingProfiles,
  ];

  expect(await answers()).toEqual([['Ada'], ['Ada'], 1]);
  await track(orderBy('Bo'));
  expect(await answers()).toEqual([['Bo', 'Ada'], ['Ada', 'Bo'], 2]);
});

test('the id of a profile that was merged finds the one that it became', async () => {
  const { v1, track, match } = await withRegulars();
  await track(eventOf('tablet', { eventType: 'order' }));
  const [{ ProfileId }] = await v1.find('Profiles', 'DeviceIds eq tablet');
  await track(orderBy('Bo', undefined, { deviceId: 'tablet', eventType: 'login' }));

  expect(await match('profileid', [ProfileId])).toEqual(['Bo']);
});

test('a ranking is made among everyone, not among those asked about, also when that takes a while', async () => {
  const { ok, track, match } = await withRegulars();
  await track(...Array.from({ length: 80 }, () => eventOf('crowd')));
  const all = 'Events | project One = 1';
  const slowly = `| extend One = 1 | join kind=inner (${all} | join kind=inner (${all}) on One | join kind=inner (${all}) on One) on One`;
  await ok('POST', 'filterdefinitions', {
    ...TOP_BUYERS,
    Name: 'slow',
    Query: TOP_BUYERS.Query.replace('| summarize', `${slowly} | summarize`),
  });

  for (const name of ['fd_topBuyers', 'slow']) {
    await ok('PUT', 'segments/best', { Name: 'Best', ...filtered(name, { Parameters: { takeTop: 1 } }) });
    expect([await match('email', [BO], 'best'), await match('email', [BO, ADA], 'best')]).toEqual([
      [],
      ['Ada'],
    ]);
  }
});

test('asking about one person scans neither events nor profiles, unless the rule ranks everyone', async () => {
  const { db, call, track, find } = await openPeople();
  track(event('ada', 1, { payload: { amount: 5 } }), event('bo', 2));
  call('definitions.save', ORDERS);
  const keys = [find('ada').ProfileId];
  const prepare = vi.spyOn(db, 'prepare');

  function scans(rule) {
    const { SegmentId } = call('api.segments.save', {
      segment: { Name: 'Some', ...rule },
      MatchingProfiles: 0,
    });
    expect(call('api.segments.match', { SegmentId, by: 'id', keys }).total).toBe(1);
    const [text] = prepare.mock.calls.findLast(([each]) => each.startsWith('SELECT p.id FROM json_each'));
    const plan = db.prepare(`EXPLAIN QUERY PLAN ${text}`).all(text.match(/\?/g).map(() => null));
    // k1 is the KQL compiler's alias for Events.
    return plan.some(({ detail }) => /SCAN (k1|p|d|profiles|devices)\b/.test(detail));
  }

  expect(scans(filtered('fd_orders', { TimeFilter: { StartDate: '2025-01-01' } }))).toBe(false);
  expect(scans(filtered('epiAverageSpent', { Parameters: { amount: 5 } }))).toBe(false);
  expect(scans({ Scope: 'default', ProfileQuery: 'Visits ge 1 and Payload.tier ne gold' })).toBe(false);
  expect(scans(filtered('sitedeck.topSpenders', { Parameters: { takeTop: 1 } }))).toBe(true);
});
