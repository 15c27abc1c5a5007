import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fieldRule, not } from '#shared/audience/condition.ts';
import { dumpDatabase, openTestCore } from '../support/core.ts';
import { tempFile, tempFolder } from '../support/folders.ts';
import { event, openPeople } from './people-support.ts';
import { lines } from './support.ts';

const ANA = { email: 'Åna@example.com' };
const BO = { email: 'bo@example.com' };

/** Ana has been merged, renamed, imported into two scopes, and named in a problem and a segment. */
async function withAna() {
  const people = await openPeople();
  const { importEvents, importText, importPeople, call, find } = people;
  importEvents([
    event('ana-phone', 0, {
      type: 'secretQuiz',
      payload: { answer: 'Zebra' },
      user: { name: 'Ana Formerly' },
    }),
    event('ana-laptop', 1, { user: ANA }),
    event('bo-phone', 2, { user: BO }),
  ]);
  const ids = [find('ana-phone').ProfileId, find('ana-laptop').ProfileId];
  importText(
    lines(
      'email,id,name,first seen',
      `${ANA.email},ana-phone,Ana Ruiz,Zebraday`,
      `${BO.email},ana-laptop,Bo,2024-01-01`,
    ),
  );
  importPeople([ANA], 'outlet');
  const Condition = {
    kind: 'any',
    of: [
      { kind: 'list', entries: ['ÅNA@example.com', 'ana-phone', ...ids, BO.email] },
      not(not(fieldRule('Info.Email', { op: 'is', values: [ANA.email] }))),
    ],
  };
  const segment = call('segments.create', { Name: 'Chosen', Condition });
  return { ...people, ids, segment, ProfileId: ids[1] };
}

test('an export has every profile, event and segment of one person, and nothing of another', async () => {
  const { call, ProfileId } = await withAna();
  const path = join(tempFolder(), 'ana.json');
  expect(call('profiles.exportOne', { ProfileId, target: { path } })).toEqual({ profiles: 2, events: 2 });
  const text = readFileSync(path, 'utf8');
  expect(JSON.parse(text)).toMatchObject({
    Profiles: [
      { Name: 'Ana Ruiz', DeviceIds: ['ana-laptop', 'ana-phone'], Segments: ['Chosen'] },
      { Scope: 'outlet' },
    ],
    EarlierVersions: [{ Name: 'Ana Formerly', ReplacedByImport: 2 }, { Name: null }],
    ImportProblems: [{ Import: 2, Line: 2 }],
    Events: [{ EventType: 'order' }, { Payload: { answer: 'Zebra' } }],
  });
  expect(text).not.toMatch(/bo@|bo-phone/);
});

test('erasing leaves nothing of the person in any table, and everything of others', async () => {
  const { db, call, ProfileId, ids, segment, eventsOf } = await withAna();
  const traces = new RegExp(['[åÅ]na@', 'ana[- ]', 'zebra', 'secretQuiz', ...ids].join('|'), 'i');
  expect(JSON.stringify(dumpDatabase(db))).toMatch(traces);

  expect(call('profiles.erase', { ProfileId })).toEqual({ profiles: 2, events: 2, stillMentionedBy: [] });
  expect(JSON.stringify(dumpDatabase(db))).not.toMatch(traces);
  expect(eventsOf(BO.email)).toHaveLength(1);
  expect(call('segments.count', segment).items[0].count).toBe(1);
  expect(call('imports.problems', { importId: 2 }).items).toHaveLength(2);
});

test('no undo brings back someone who has been erased, and none is held up by them', async () => {
  const { call, ProfileId, undo, profiles } = await withAna();
  call('profiles.erase', { ProfileId });
  undo(2);
  expect(profiles().map(({ Info }) => Info.Email)).toEqual([BO.email]);
  undo(1);
  expect(profiles()).toEqual([]);
});

test('a segment that has the email in words of its own is pointed out', async () => {
  const { call, ProfileId } = await withAna();
  call('segments.create', { Name: 'Found', Condition: { kind: 'search', text: 'åna@example.com' } });
  expect(call('profiles.erase', { ProfileId }).stillMentionedBy).toEqual(['Found']);
});

test('an erased person is gone from the files on disk, while the workspace is still open', async () => {
  const folder = tempFolder();
  const { call } = await openTestCore({ folder });
  for (const version of ['Before', 'After']) {
    const rows = Array.from(
      { length: 3000 },
      (_, n) => `person${(n * 7919) % 3000}@example.com,${version} ${(n * 7919) % 3000}x`,
    );
    await call('profiles.import', {
      files: [{ path: tempFile('people.csv', lines('email,name', ...rows)) }],
    });
  }
  const { ProfileId } = await call('profiles.find', { key: 'person1234@example.com' });
  await call('events.timeline', { ProfileId });
  const tracesOnDisk = () => {
    const names = readdirSync(folder).filter((name) => name.startsWith('audience.db'));
    const bytes = names.map((name) => readFileSync(join(folder, name), 'latin1')).join('');
    return ['person1234@', 'Before 1234x', 'After 1234x', ProfileId].filter((trace) => bytes.includes(trace));
  };

  expect(tracesOnDisk()).toHaveLength(4);
  await call('profiles.erase', { ProfileId });
  expect(tracesOnDisk()).toEqual([]);
});

test('a blacklisted email gets no profile, no event and no edit, until it is taken off the list', async () => {
  const { db, call, importPeople, importText, importEvents, track, edit } = await openPeople();
  call('blacklist.add', { emails: ['Ana <ÅNA@example.com>'] });
  expect(
    importText(lines('email,first seen', `${ANA.email},Zebraday`, `${BO.email},2024-01-01`)),
  ).toMatchObject({
    created: 1,
    skipped: 1,
    problems: [{ line: 2, message: expect.stringContaining('on the blacklist') }],
  });
  expect(importEvents([event('d1', 0, { user: ANA })])).toMatchObject({ created: 0, skipped: 1 });
  expect(track(event('d1', 0, { user: ANA, scope: 'outlet' }), event(ANA.email, 0))).toEqual([
    'blacklisted',
    'blacklisted',
  ]);
  expect(() => edit(BO.email, { 'Info.Email': ANA.email })).toThrow('on the blacklist');
  expect(JSON.stringify({ ...dumpDatabase(db), blacklist: [] })).not.toMatch(/na@|Zebra|outlet|"d1"/);

  call('blacklist.remove', { Email: ANA.email });
  expect(importPeople([ANA])).toMatchObject({ created: 1 });
  expect(() => call('blacklist.remove', { Email: ANA.email })).toThrow('has no entry');
});

test('blacklisting erases at once the profile, its events, and all events from its devices', async () => {
  const { call, importEvents, edit, eventsOf, find, undo } = await openPeople();
  importEvents([
    event('kiosk', 0, { user: ANA }),
    event('kiosk', 100, { user: BO }),
    event('bo-phone', 200, { user: BO }),
    event('kiosk', 0, { user: ANA, scope: 'outlet' }),
  ]);
  const { importId } = importEvents([event('bo-phone', 300)]);

  expect(call('blacklist.add', { emails: [ANA.email], scope: 'Default' })).toMatchObject({
    profiles: 1,
    events: 2,
    entries: [{ Email: 'åna@example.com', Scope: 'default', AddedBy: 'tester' }],
  });
  expect([eventsOf(BO.email).length, find(BO.email).Visits]).toEqual([2, 2]);
  undo(importId);
  expect(find(BO.email).Visits).toBe(1);

  // An event that names the email goes, although its profile has another by now.
  edit(ANA.email, { 'Info.Email': 'cy@example.com' });
  expect(call('blacklist.add', { emails: [ANA.email] })).toMatchObject({ profiles: 0, events: 1 });
});

test('one bad address among those to blacklist changes nothing', async () => {
  const { call } = await openPeople();
  expect(() => call('blacklist.add', { emails: [BO.email, 'bo at home'] })).toThrow(
    '"bo at home" is not an email',
  );
  expect(call('blacklist.list').total).toBe(0);
});
