import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { callerWithKey } from '#shared/permissions.ts';
import { cliFor } from '../../support/cli.ts';
import { dumpDatabase, NOW, openTestCore } from '../../support/core.ts';
import { tempFile, tempFolder } from '../../support/folders.ts';

async function openLog() {
  const time = { now: new Date(NOW) };
  const core = await openTestCore({ clock: () => time.now });
  const list = (filter = {}) => core.call('audit.list', filter);
  return {
    ...core,
    list,
    texts: async (filter) => (await list(filter)).items.map(({ text }) => text),
    wait(minutes) {
      time.now = new Date(time.now.getTime() + minutes * 60_000);
    },
    async addPage(name) {
      const type = await core.call('content.addType', { name: 'Article', kind: 'page' });
      return core.call('content.create', { parentId: 1, kind: 'page', typeId: type.id, name });
    },
    async addAna() {
      const path = tempFile('people.csv', 'email,name\nana@example.com,Åna Lind\n');
      await core.call('profiles.import', { files: [{ path }] });
      return core.call('profiles.find', { key: 'ana@example.com' });
    },
  };
}

test('changes to both databases read as one log, which can be searched, paged and read in Swedish', async () => {
  const { call, list, texts, wait, owner, dispatcher, addAna } = await openLog();
  await call('workspace.save', { name: 'Fjällräven' });
  wait(1);
  const { ProfileId } = await addAna();
  wait(1);
  await call('origins.add', { origin: 'https://shop.example' });
  wait(1);
  const edit = { ProfileId, changes: [{ field: 'Info.City', value: 'Umeå' }] };
  await dispatcher.dispatch({ channel: 'profiles.edit', input: edit }, callerWithKey('CRM', ['write']));

  const all = [
    'Edited the profile of Åna Lind',
    'Allowed pages at https://shop.example to call the API',
    'Imported profiles from people.csv',
    'Renamed the workspace to Fjällräven',
  ];
  expect(await texts()).toEqual(all);
  expect((await list()).items[0]).toMatchObject({
    at: '2025-03-10T12:03:00.000Z',
    user: 'key:CRM',
    area: 'audience',
    subjectAt: 22,
    target: { kind: 'profile', id: ProfileId },
    details: [{ label: 'Fields', value: 'Info.City' }],
  });
  expect(await list({ skip: 1, top: 2 })).toMatchObject({
    total: 4,
    items: [{ text: all[1] }, { text: all[2] }],
  });
  expect(await list({ top: 0 })).toEqual({ total: 4, items: [] });

  expect(await texts({ text: 'FJALLRAVEN renamed' })).toEqual([all[3]]);
  expect(await texts({ text: 'ana@example.com' })).toEqual([all[0]]);
  expect(await texts({ text: 'info.city' })).toEqual([all[0]]);
  expect(await texts({ text: `%' OR "` })).toEqual([]);
  expect(await texts({ user: owner.name.toUpperCase(), area: 'audience' })).toEqual([all[2]]);
  expect(await texts({ from: '2025-03-10T12:01:00Z', until: '2025-03-10T13:03:00+01:00' })).toEqual(
    all.slice(1, 3),
  );
  expect(await texts({ text: 'döpte', language: 'sv' })).toEqual(['Döpte om arbetsytan till Fjällräven']);
  expect((await call('audit.users', {})).items).toEqual(
    expect.arrayContaining([{ name: 'key:CRM' }, { name: owner.name }]),
  );

  const auditor = { ...owner, permissions: ['audit.read'] };
  const seen = async (input) =>
    (await dispatcher.dispatch({ channel: 'audit.list', input }, auditor)).value.items;
  expect((await seen({}))[0]).toMatchObject({ text: 'Edited the profile of a visitor', target: null });
  expect(await seen({ text: 'lind' })).toEqual([]);
});

test('an entry and its change are stored together or not at all', async () => {
  const { call, workspace } = await openLog();
  const before = dumpDatabase(workspace.site);
  await call('workspace.save', { name: 'Tried' }, { dryRun: true });
  await expect(call('keys.revoke', { id: 'none' })).rejects.toThrow('No key');
  workspace.site.exec(
    "CREATE TEMP TRIGGER no BEFORE INSERT ON audit_log BEGIN SELECT raise(ABORT, 'No room'); END",
  );
  await expect(call('workspace.save', { name: 'Unrecorded' })).rejects.toThrow('No room');
  expect(dumpDatabase(workspace.site)).toEqual(before);
});

test('neither a key nor what was typed in a field is stored', async () => {
  const { call, workspace, addAna } = await openLog();
  const { key } = await call('keys.create', { name: 'Shop', rights: ['read'] });
  await call('keys.revoke', { id: key });
  const { ProfileId } = await addAna();
  await call('profiles.edit', { ProfileId, changes: [{ field: 'Info.City', value: 'Kiruna' }] });

  const stored = [workspace.site, workspace.audience].flatMap((db) => dumpDatabase(db).audit_log);
  expect(stored).toHaveLength(4);
  for (const secret of [key, 'Kiruna', 'Lind', 'ana@', ProfileId])
    expect(JSON.stringify(stored)).not.toContain(secret);
});

test('autosaves become one entry, until something else is done to the page or half an hour has passed', async () => {
  const { call, list, wait, addPage } = await openLog();
  let page = await addPage('Start');
  async function change(channel, fields, minutes = 1) {
    wait(minutes);
    page = await call(channel, { key: page.key, etag: page.etag, ...fields });
  }
  await change('content.save', { name: 'Sta' });
  await call('workspace.save', { name: 'Between' });
  await change('content.save', { name: 'Stay', visibleInMenu: false });
  await change('content.publish');
  await change('content.save', { name: 'Stays' });
  await change('content.save', { name: 'Stayed' }, 31);

  const { items } = await list({ text: 'stay' });
  expect(items.map(({ text }) => text)).toEqual([
    'Edited Stayed',
    'Edited Stays',
    'Published Stay',
    'Edited Stay',
  ]);
  expect(items[3]).toMatchObject({
    since: '2025-03-10T12:01:00.000Z',
    at: '2025-03-10T12:02:00.000Z',
    details: [{ value: 'en' }, { value: 'name, visibleInMenu' }],
  });
});

test('an entry keeps the name of what is deleted, and stops leading to it', async () => {
  const { call, list, addPage } = await openLog();
  const start = await addPage('Start');
  const { id } = await call('content.create', {
    parentId: start.id,
    kind: 'page',
    typeId: start.typeId,
    name: '{{count}} $& <b>',
  });
  await call('content.trash', { id });
  expect((await list()).items[0].target).toEqual({ kind: 'content', id: String(id) });

  await call('content.emptyTrash', { id });
  expect((await list({ top: 3 })).items).toMatchObject([
    { text: 'Deleted {{count}} $& <b> for good', target: null },
    { text: 'Moved {{count}} $& <b> to the trash', target: null },
    { text: 'Created {{count}} $& <b>', target: null },
  ]);
});

test('tracking leaves no entry, and a run of writes by a program leaves one', async () => {
  const { call, texts } = await openLog();
  await call('api.events.track', {
    events: [JSON.stringify({ deviceId: 'd1', eventType: 'visit', value: 'Start' })],
  });
  for (const Name of ['A', 'B', 'C'])
    await call('api.profiles.save', { profile: { Name, Scope: 'default' } });
  expect(await texts()).toEqual(['Saved 3 profiles through the API']);
});

test('an add-on is named beside the user that it acts for', async () => {
  const { call, list, owner, wait } = await openLog();
  const addon = 'Sitedeck.EditorialNotes';
  await call('addons.install', { packages: [addon] });
  wait(1);
  await call('addons.data.add', { addon, store: 'content', item: { text: 'Check it' } }, { addon });
  expect((await list()).items).toMatchObject([
    { user: owner.name, addon: addon.toLowerCase(), text: `Made 1 change in the store ${addon}/content` },
    { user: owner.name, addon: null, text: `Installed ${addon}`, target: { kind: 'addon', id: addon } },
    { text: 'Installed Sitedeck.PanelKit' },
  ]);
});

test('an export of personal data is recorded, also while a long write holds one database', async () => {
  const { call, texts, workspace, addAna } = await openLog();
  const { ProfileId } = await addAna();
  workspace.site.exec('BEGIN IMMEDIATE');
  await call('profiles.exportOne', { ProfileId, target: { path: join(tempFolder(), 'ana.json') } });
  workspace.site.exec('ROLLBACK');
  expect(await texts({ text: 'exported' })).toEqual(['Exported everything about Åna Lind']);
});

test('the command line lists and exports it', async () => {
  const sitedeck = cliFor();
  await sitedeck('keys', 'create', '=1+1', '--rights', 'read', '--now', '2025-03-01T23:59:59Z');
  await sitedeck('keys', 'revoke', '=1+1', '--now', '2025-03-02T00:00:00Z');

  expect((await sitedeck('audit', 'list', '--to', '2025-03-01')).stdout).toMatch(
    /^Time \(UTC\) +Who +What\n2025-03-01 23:59 .* Made the API key =1\+1 \(Prefix: \w+; Rights: read\)\n1 of 1 entry\n$/,
  );
  const [json, csv] = ['log.json', 'log.csv'].map((name) => join(tempFolder(), name));
  expect((await sitedeck('audit', 'export', json, '--from', '2025-03-02', '--json')).json.count).toBe(1);
  expect(JSON.parse(readFileSync(json, 'utf8'))).toMatchObject([
    { at: '2025-03-02T00:00:00.000Z', action: 'keys.revoke', subject: '=1+1', addon: null },
  ]);
  await sitedeck('audit', 'export', csv, '--language', 'sv');
  expect(readFileSync(csv, 'utf8')).toMatch(
    /Tid \(UTC\),Användare.*Exporterade 1 post.*Återkallade.*,"?'=1\+1/s,
  );
  expect((await sitedeck('audit', 'export', 'log.txt')).status).toBe(2);
});
