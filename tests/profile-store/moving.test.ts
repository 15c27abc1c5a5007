// The steps of docs/api/profile-store.md, against a stand-in for the old service.
import { execFile } from 'node:child_process';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { listen } from '../../electron/hosts/http/listen.ts';
import { KEY } from '../hosts/http/support.ts';
import { cliFor } from '../support/cli.ts';
import { tempFolder } from '../support/folders.ts';
import { ALVA, serveApi } from './support.ts';

const EVENTS = 10_500;
const timeAt = (second) => new Date(Date.UTC(2024, 0, 1, 0, 0, second)).toISOString().replace('Z', '1234Z');

const alva = {
  ProfileId: '4a000000-8b73-418b-ac37-bcd26cc64a44',
  Name: 'Alva',
  Scope: 'shop',
  FirstSeen: '2023-01-01T00:00:00Z',
  LastSeen: '2024-02-01T00:00:00',
  Visits: 12,
  UpdateTime: timeAt(0),
  Info: { Email: ALVA, ZipCode: '01234', Phone: null },
  ContactInformation: ['Mailable', 'Known'],
  DeviceIds: ['d0'],
  VisitorGroups: ['hikers'],
  Payload: { tier: 'gold', code: '007' },
};
const buyers = {
  SegmentId: '22000000-22b4-4166-9334-96fcfb3d40d6',
  Name: 'Buyers',
  Scope: 'shop',
  ProfileQuery: '',
  ProfileFilter: null,
  Filters: { Items: [{ Type: 'Events', Query: 'did', Parameters: { kind: 'order' } }] },
};

const OLD_DATA = {
  scopes: [
    { ScopeId: 'default', Description: null },
    { ScopeId: 'shop', Description: 'Web shop' },
  ],
  blacklists: [{ BlacklistId: '1', Email: 'gone@fjallvind.example', Scope: null }],
  filterdefinitions: [
    {
      Name: 'did',
      Type: 'Events',
      Query: 'Events | where EventType == {{kind}}',
      Parameters: { kind: 'string' },
    },
    { Name: 'epiAverageSpent', Shared: true },
  ],
  segments: [buyers, { SegmentId: '2', Name: 'Germans', ProfileFilter: { Rules: [] } }],
  profiles: [
    alva,
    {
      ProfileId: '5b000000-8b73-418b-ac37-bcd26cc64a44',
      Scope: 'shop',
      UpdateTime: timeAt(1),
      DeviceIds: [],
      Info: { Email: 'gone@fjallvind.example' },
    },
  ],
  trackevents: Array.from({ length: EVENTS }, (_, n) => ({
    TrackId: `t${n}`,
    DeviceId: `d${n % 3}`,
    EventType: n === 0 ? 'order' : 'epiPageView',
    Value: 'Came by',
    Scope: 'shop',
    // Seven to a second, so that a window ends among equal times.
    EventTime: timeAt(Math.floor(n / 7)),
    User: null,
    Payload: { amount: n },
  })),
};

function oldService({ url, headers }) {
  const { pathname, searchParams } = new URL(url);
  const [skip, top] = ['$skip', '$top'].map((name) => Number(searchParams.get(name)));
  if (headers.get('Authorization') !== 'epi-single old' || skip + top >= 10_000)
    return new Response(null, { status: 400 });
  const [field, , since] = searchParams.get('$filter')?.split(' ') ?? [];
  const all = OLD_DATA[pathname.split('/').at(-1)].filter((item) => !since || item[field] >= since);
  const items = all.slice(skip, skip + top);
  return Response.json({ items, total: all.length, count: items.length });
}

test('everything comes over, past the window of 10,000, but for a segment made in Insight', async () => {
  const old = await listen(oldService, { host: '127.0.0.1', port: 0 });
  onTestFinished(old.close);
  const { url, core, ok, page } = await serveApi();
  const cwd = tempFolder();
  const env = { ...process.env, OLD_URL: old.url, OLD_KEY: 'old', NEW_URL: url, NEW_KEY: KEY };

  await expect(
    promisify(execFile)(process.execPath, [resolve('docs/examples/move-from-profile-store.mjs')], {
      cwd,
      env,
    }),
  ).rejects.toMatchObject({
    code: 1,
    stderr: '"Germans" was made in Insight. Make it anew in the console.\n',
  });
  for (const kind of ['profiles', 'events'])
    expect(await cliFor(core.workspace.paths.root)(kind, 'import', join(cwd, `${kind}.jsonl`))).toMatchObject(
      { status: 0 },
    );

  const { Visits, VisitorGroups, DeviceIds, Payload } = alva;
  expect(await ok('GET', `Profiles/shop/${alva.ProfileId}`)).toMatchObject({
    Visits,
    VisitorGroups,
    DeviceIds,
    Payload,
    Info: { Email: ALVA, ZipCode: '01234' },
  });
  expect((await page('Profiles')).total).toBe(3);
  expect(await page('TrackEvents', { $filter: 'Scope eq shop', $top: 1 })).toMatchObject({
    total: EVENTS,
    items: [{ TrackId: 't0' }],
  });
  expect((await ok('GET', `Segments/${buyers.SegmentId}`)).MatchingProfiles).toBe(1);
  expect((await ok('GET', 'Scopes/shop')).Description).toBe('Web shop');
});
