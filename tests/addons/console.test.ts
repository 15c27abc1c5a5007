import { join } from 'node:path';
import { expect, test } from 'vitest';
import { unwrap } from '#shared/channels/wire.ts';
import { callerWithRoles } from '#shared/permissions.ts';
import { serveForTest, withNewKey } from '../hosts/http/support.ts';
import { cliFor } from '../support/cli.ts';
import { openTestCore } from '../support/core.ts';
import { tempFolder } from '../support/folders.ts';
import { consolePackage, unpacked } from './console-packages.ts';
import { writeFeed, writeFiles } from './support.ts';

const contributes = { stores: [{ name: 'notes' }, { name: 'people', permission: 'audience.read' }] };
const notes = (version, ...permissions) => consolePackage('Notes', { version, permissions, contributes });
const NOTES = { addon: 'Notes', store: 'notes' };

async function openWith(packages, core) {
  core ??= await openTestCore();
  await core.call('addons.addFeed', { folder: await writeFeed(tempFolder(), packages) });
  return {
    core,
    install: (...packages) => core.call('addons.install', { packages }),
    listed: async () => (await core.call('addons.console', {})).items,
    callFor: async (addon, channel, input = {}, user = core.owner) =>
      unwrap(await core.dispatcher.dispatch({ channel, input, addon }, user)),
  };
}

const refused = (promise, code) => expect(promise).rejects.toMatchObject({ code });

test('the dispatcher gives an add-on what both it and the user may do, while it is enabled', async () => {
  const { core, install, callFor } = await openWith([notes('1.0.0', 'audience.read')]);
  await refused(callFor('Notes', 'segments.list'), 'forbidden');
  await install('Notes');
  expect(await callFor('Notes', 'segments.list')).toMatchObject({ total: 0 });
  for (const channel of [
    'content.languages',
    'profiles.editMany',
    'keys.list',
    'addons.code',
    'profile.save',
  ])
    await refused(callFor('Notes', channel), 'forbidden');

  const editor = callerWithRoles('Eva', ['editor']);
  await refused(callFor('Notes', 'segments.list', {}, editor), 'forbidden');
  await refused(callFor('Notes', 'addons.data.query', { ...NOTES, store: 'people' }, editor), 'forbidden');
  await core.call('addons.disable', { id: 'notes' });
  await refused(callFor('Notes', 'segments.list'), 'forbidden');
});

test('nobody installs or enables an add-on that may do more than they may', async () => {
  const { core, install, listed, callFor } = await openWith([notes('1.0.0', 'audience.read')]);
  const installer = callerWithRoles('Ivar', ['own'], new Map([['own', ['addons.read', 'addons.write']]]));
  const lacking = 'has the permission "audience.read", which Ivar lacks';
  await expect(callFor(undefined, 'addons.install', { packages: ['Notes'] }, installer)).rejects.toThrow(
    lacking,
  );
  expect(await listed()).toEqual([]);
  await install('Notes');
  await core.call('addons.disable', { id: 'Notes' });
  await expect(callFor(undefined, 'addons.enable', { id: 'Notes' }, installer)).rejects.toThrow(lacking);
});

test.each([
  [{ api: '^2.0.0', later: true }, 'needs add-on API ^2.0.0, and this Sitedeck has 1.'],
  [{ api: 'newest' }, 'Give a range'],
  [{ scripts: ['gone.js'] }, 'gone.js: there is no such file'],
  [{ scripts: ['../web.config'] }, 'Give a path inside the package'],
  [{ permissions: ['workspace.manage'] }, 'permissions'],
  [{ permissions: ['content.write'] }, 'needs content.read too'],
  [{ contributes: { menu: [{ path: '/global/a', text: 'A', view: 'a' }] } }, 'There is no view "a"'],
  [{ files: { 'sitedeck.json': '{' } }, 'sitedeck.json'],
])('planning refuses the manifest %j', async (manifest, message) => {
  const { core } = await openWith([consolePackage('Bad', manifest)]);
  await expect(core.call('addons.plan', { packages: ['Bad'] })).rejects.toThrow(message);
});

test('the command line prints and grants, and an update that asks for more needs --grant', async () => {
  const cli = cliFor();
  const feed = await writeFeed(tempFolder(), [
    notes('1.0.0', 'content.read'),
    notes('2.0.0', 'content.read', 'audience.read'),
  ]);
  const addons = (...args) => cli('addons', ...args, '--feed', feed);
  const listed = async () => (await addons('list', '--json')).json;
  expect((await addons('install', 'Notes@1.0.0')).stdout).toContain('Notes may:\n  - read all pages');
  for (const command of ['update', 'install'])
    expect((await addons(command, 'Notes')).stderr).toMatch(/asks for more: read all profiles.*--grant/);
  expect(await listed()).toMatchObject([{ version: '1.0.0', enabled: true }]);

  expect((await addons('update', 'Notes', '--grant')).stdout).toContain('read all profiles');
  expect(await listed()).toMatchObject([{ version: '2.0.0', enabled: true }]);
  await addons('disable', 'Notes');
  await addons('rollback');
  expect(await listed()).toMatchObject([{ version: '1.0.0', enabled: false }]);
});

test('data survives an update and a removal, unless the user has it deleted', async () => {
  const { core, install, callFor } = await openWith([notes('1.0.0'), notes('2.0.0')]);
  const total = async () => (await callFor('Notes', 'addons.data.query', NOTES)).total;
  await install('Notes@1.0.0');
  await callFor('Notes', 'addons.data.add', { ...NOTES, item: { text: 'Keep me' } });
  await core.call('addons.update', {});
  await core.call('addons.remove', { id: 'Notes' });
  await install('Notes');
  expect(await total()).toBe(1);
  await core.call('addons.remove', { id: 'Notes', deleteData: true });
  await install('Notes');
  expect(await total()).toBe(0);
});

test("an own store filters, sorts, saves all or none, and is no other add-on's", async () => {
  const { install, callFor } = await openWith([notes('1.0.0'), consolePackage('Other', { contributes })]);
  await install('Notes', 'Other');
  const putMany = (...items) => callFor('Notes', 'addons.data.putMany', { ...NOTES, items });
  const ids = async (query) =>
    (await callFor('Notes', 'addons.data.query', { ...NOTES, ...query })).items.map(({ id }) => id).join('');
  await putMany({ id: 'c', done: true, rank: 10 }, { id: 'a', done: false, rank: 9 }, { id: 'b', on: "'" });
  await putMany({ id: 'c', on: null });
  await refused(putMany({ id: 'd' }, { id: 'e', text: 'x'.repeat(2 ** 18) }), 'too-large');
  expect(await ids()).toBe('cab');
  expect(await ids({ sort: '-rank', top: 2 })).toBe('ca');
  expect(await ids({ where: { done: true } })).toBe('c');
  expect(await ids({ where: { on: "'" } })).toBe('b');
  expect(await ids({ where: { on: null }, skip: 1 })).toBe('a');
  await refused(callFor('Other', 'addons.data.query', NOTES), 'forbidden');
  await refused(ids({ store: 'undeclared' }), 'not-found');
});

test('an own store is served under /api/stores/{id}/{name}', async () => {
  const { core, ask } = await serveForTest();
  await (await openWith([notes('1.0.0')], core)).install('Notes');
  const route = '/api/stores/Notes/notes';
  const { id } = (await ask('POST', route, { body: { text: 'One', store: 'Oslo' } })).body;
  await ask('PUT', `${route}/${id}`, { body: { done: true } });
  expect((await ask('GET', `${route}/${id}`)).body).toEqual({ id, text: 'One', store: 'Oslo', done: true });
  expect((await ask('GET', `${route}?top=1`)).body).toMatchObject({ total: 1 });
  expect((await ask('GET', route, { headers: await withNewKey(core, 'read') })).status).toBe(403);
  await ask('DELETE', `${route}/${id}`);
  expect((await ask('GET', `${route}/${id}`)).status).toBe(404);
  expect((await ask('GET', '/api/stores/Unknown/notes')).status).toBe(404);
});

test('add-ons of a site that is attached, or that ask for more behind our back, do not run', async () => {
  const first = await openWith([notes('1.0.0')]);
  const site = writeFiles(tempFolder(), { 'web.config': '<configuration />' });
  await first.core.call('addons.attach', { folder: site });
  await first.install('Notes');
  const second = await openWith([]);
  await second.core.call('addons.attach', { folder: site });
  expect(await second.listed()).toMatchObject([{ id: 'Notes', enabled: false }]);

  expect(await first.listed()).toMatchObject([{ enabled: true }]);
  writeFiles(join(site, 'App_Data/Sitedeck/console/notes'), notes('1.0.0', 'audience.read').files);
  expect(await first.listed()).toMatchObject([{ enabled: false }]);
  await refused(first.callFor('Notes', 'segments.list'), 'forbidden');
  await refused(first.core.call('addons.enable', { id: 'Notes', permissions: [] }), 'conflict');
});

test('a folder takes the place of the installed add-on, and is read as Windows editors save it', async () => {
  const { core, install, listed } = await openWith([notes('1.0.0')]);
  await install('Notes');
  const files = unpacked(consolePackage('Notes', { version: '1.1.0', script: 'var å;' }));
  const folder = writeFiles(tempFolder(), {
    ...files,
    'sitedeck.json': `\ufeff${files['sitedeck.json']}`,
    'main.js': Buffer.from('\ufeffvar å;', 'utf16le'),
  });
  await core.call('addons.develop', { folder });
  expect(await listed()).toMatchObject([{ version: '1.1.0', folder, problem: null }]);
  expect((await core.call('addons.code', { id: 'Notes' })).scripts[0].text).toContain(';var å;');
  await core.call('addons.stopDeveloping', { folder });
  expect(await listed()).toMatchObject([{ version: '1.0.0', folder: null }]);
});
