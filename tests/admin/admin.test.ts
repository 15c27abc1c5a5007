import { statSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fixedClock } from '#core/clock.ts';
import { migrations } from '#core/root/migrations.ts';
import { callerWithRoles, PERMISSIONS } from '#shared/permissions.ts';
import { DEFAULT_PREFERENCES } from '#shared/profile.ts';
import { addUser } from '../../electron/admin/users.ts';
import manifest from '../../package.json' with { type: 'json' };
import { NOW, openTestCore } from '../support/core.ts';
import { tempFile, tempFolder } from '../support/folders.ts';

const only = async (core, channel) => (await core.call(channel, {})).items[0];

test('a new workspace is named after its folder, and belongs to the system user', async () => {
  const folder = join(tempFolder(), 'deep', 'Shop');
  const core = await openTestCore({ folder });
  expect(await only(core, 'workspace.get')).toEqual({
    id: 'current',
    name: 'Shop',
    folder,
    createdAt: NOW,
    isSample: false,
    appVersion: manifest.version,
  });
  expect(await only(core, 'profile.get')).toEqual({
    name: userInfo().username,
    roles: ['administrator'],
    permissions: [...PERMISSIONS, 'workspaces.switch'],
    ...DEFAULT_PREFERENCES,
  });
});

test('the name and each preference survive a restart', async () => {
  const folder = tempFolder();
  const first = await openTestCore({ folder });
  await first.call('workspace.save', { name: '  Fjällvind  ' });
  await first.call('profile.save', { theme: 'dark', singleKeyShortcuts: false });
  await first.call('profile.save', { language: 'sv' });
  await first.close();

  const second = await openTestCore({ folder, clock: fixedClock('2030-01-01') });
  expect(await only(second, 'workspace.get')).toMatchObject({ name: 'Fjällvind', createdAt: NOW });
  expect(await only(second, 'profile.get')).toMatchObject({
    theme: 'dark',
    singleKeyShortcuts: false,
    language: 'sv',
    textSize: 'medium',
  });
});

test.each([
  ['workspace.save', { name: '   ' }],
  ['workspace.save', { name: 'x'.repeat(101) }],
  ['profile.save', { theme: 'sepia' }],
])('%s refuses %j', async (channel, input) => {
  const { call } = await openTestCore();
  await expect(call(channel, input)).rejects.toMatchObject({ code: 'invalid-input' });
});

test('a user changes their own preferences, and nothing else', async () => {
  const core = await openTestCore();
  addUser(core.workspace.site, 'eva', ['editor'], new Date(NOW));
  const asEva = (channel, input) =>
    core.dispatcher.dispatch({ channel, input }, callerWithRoles('eva', ['editor']));
  const saved = await asEva('profile.save', {
    theme: 'dark',
    name: core.owner.name,
    roles: ['administrator'],
  });
  expect(saved.value).toMatchObject({ name: 'eva', roles: ['editor'], theme: 'dark' });
  expect((await only(core, 'profile.get')).theme).toBe('system');
  expect((await asEva('workspace.save', { name: 'Mine' })).error.code).toBe('forbidden');
});

test("usage has every feature's counts, and the databases' formats and sizes", async () => {
  const core = await openTestCore();
  await core.call('profiles.import', {
    files: [{ path: tempFile('a.csv', 'Email\nida@post.example\nbo@post.example\n') }],
  });
  const { counts, databases } = await only(core, 'workspace.usage');
  expect(counts).toMatchObject({ pages: 0, profiles: 2, addons: 0 });
  expect(databases).toMatchObject([
    { file: 'site.db', formatVersion: migrations.site.length },
    { file: 'audience.db', formatVersion: migrations.audience.length },
  ]);
  expect(databases[1].bytes).toBeGreaterThan(statSync(core.workspace.audience.name).size);
});
