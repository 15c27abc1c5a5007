import { describe, expect, test } from 'vitest';
import { SystemNodes } from '#shared/content/model.ts';
import { hashPassword, matchesPassword } from '../../../electron/admin/users/passwords.ts';
import { cliFor } from '../../support/cli.ts';
import { dumpDatabase, openTestCore } from '../../support/core.ts';
import { tempFolder } from '../../support/folders.ts';
import { callAs, PASSWORD, putUser } from './support.ts';

const ROOT = SystemNodes.root.id;
const refusal = (code, message = '') => ({ code, message: expect.stringMatching(message) });

test('a hash is salted, tells its cost, and matches its password however that is encoded', async () => {
  const [first, second] = await Promise.all([hashPassword(PASSWORD), hashPassword(PASSWORD)]);
  expect(first).toMatch(/^scrypt\$32768\$8\$3\$/);
  expect(first).not.toBe(second);
  const tries = [
    [PASSWORD.normalize('NFD'), first],
    [`${PASSWORD} `, first],
    ['', null],
  ];
  expect(await Promise.all(tries.map((each) => matchesPassword(...each)))).toEqual([true, false, false]);
});

test('a custom role gets what its permissions need, and is found in any letter case', async () => {
  const core = await openTestCore();
  const role = await core.call('roles.add', { name: 'Ägare', permissions: ['content.publish'] });
  expect(role.permissions).toEqual([
    'console.use',
    'content.read',
    'content.write',
    'content.publish',
    'content.deliver',
  ]);
  putUser(core, 'Åsa', 'marketer');
  expect(await core.call('users.save', { name: 'åsa', roles: ['ÄGARE', 'ägare'] })).toMatchObject({
    name: 'Åsa',
    roles: ['Ägare'],
  });
  expect((await callAs(core, 'Åsa')('profile.get')).items[0].permissions).toEqual(role.permissions);
});

test('what makes no sense is refused, and changes nothing', async () => {
  const core = await openTestCore();
  await core.call('roles.add', { name: 'Press', permissions: [] });
  putUser(core, 'Åsa', 'Press');
  const before = dumpDatabase(core.workspace.site);
  for (const [channel, input, expected] of [
    ['users.add', { name: 'åSA', roles: ['editor'] }, refusal('conflict', 'Åsa')],
    ['users.add', { name: 'key:Shop', roles: ['editor'] }, refusal('invalid-input', 'colons')],
    ['users.add', { name: 'bo\u200b', roles: ['editor'] }, refusal('invalid-input', 'invisible')],
    ['users.add', { name: 'bo', roles: [] }, refusal('invalid-input', 'at least one role')],
    [
      'users.add',
      { name: 'bo', roles: ['editor'], password: 'short' },
      refusal('invalid-input', 'at least 10'),
    ],
    ['users.save', { name: 'Åsa', roles: ['boss'] }, refusal('not-found', 'editor, marketer, Press')],
    ['users.remove', { name: 'bo' }, refusal('not-found')],
    ['roles.add', { name: 'Administrator', permissions: [] }, refusal('conflict')],
    ['roles.add', { name: 'everyone', permissions: [] }, refusal('conflict')],
    ['roles.add', { name: 'Files', permissions: ['files.read'] }, refusal('invalid-input')],
    ['roles.add', { name: 'Host', permissions: ['host'] }, refusal('invalid-input')],
    ['roles.save', { name: 'editor', permissions: [] }, refusal('conflict', 'built in')],
    ['roles.remove', { name: 'Press' }, refusal('conflict', 'A user has')],
  ]) {
    await expect(core.call(channel, input), JSON.stringify(input)).rejects.toMatchObject(expected);
  }
  expect(dumpDatabase(core.workspace.site)).toEqual(before);
});

describe('the last administrator', () => {
  const waysOut = (name) => [
    ['users.remove', { name }],
    ['users.save', { name, isDisabled: true }],
    ['users.save', { name, roles: ['editor'] }],
  ];

  test('cannot be removed, disabled or demoted, and a disabled one does not count', async () => {
    const core = await openTestCore();
    putUser(core, 'ada', 'administrator');
    await core.call('users.save', { name: 'ada', isDisabled: true });
    for (const way of waysOut(core.owner.name))
      await expect(core.call(...way)).rejects.toMatchObject(refusal('conflict', 'last administrator'));
  });

  test('with a password cannot step down from a browser', async () => {
    const core = await openTestCore();
    putUser(core, 'ada', 'administrator');
    for (const way of waysOut('ada'))
      await expect(callAs(core, 'ada', { signIn: 'one' })(...way)).rejects.toMatchObject(
        refusal('conflict', 'who can sign in'),
      );
  });

  test('stays when two remove each other at once', async () => {
    const core = await openTestCore();
    putUser(core, 'ada', 'administrator');
    await Promise.allSettled(['ada', core.owner.name].map((name) => core.call('users.remove', { name })));
    expect((await core.call('users.list', {})).items).toHaveLength(1);
  });

  test.each([0, 1, 2])(
    'becomes the owner when the first one goes (way %i), also after a restart',
    async (way) => {
      const folder = tempFolder();
      const core = await openTestCore({ folder });
      putUser(core, 'eva', 'editor');
      putUser(core, 'ada', 'administrator');
      await core.call(...waysOut(core.owner.name)[way]);
      for (const { call } of [core, await openTestCore({ folder })])
        expect((await call('profile.get', {})).items).toMatchObject([
          { name: 'ada', roles: ['administrator'] },
        ]);
    },
  );
});

test('nobody gives, or takes over, rights that they lack', async () => {
  const core = await openTestCore();
  await core.call('roles.add', { name: 'Staff', permissions: ['users.manage', 'workspace.manage'] });
  await core.call('roles.add', { name: 'Analyst', permissions: ['audience.read'] });
  putUser(core, 'hanna', 'Staff', 'editor');
  putUser(core, 'max', 'marketer');
  putUser(core, 'eva', 'editor');
  putUser(core, 'chief', 'editor');
  const everything = (kind, name) => ({ kind, name, levels: ['read', 'administer'] });
  await core.call('content.setAccess', {
    id: ROOT,
    entries: [everything('user', 'Chief'), everything('user', 'ceo')],
  });
  const hanna = callAs(core, 'hanna');

  const before = dumpDatabase(core.workspace.site);
  for (const [channel, input] of [
    ['users.save', { name: 'hanna', roles: ['administrator'] }],
    ['users.save', { name: 'eva', roles: ['marketer'] }],
    ['users.save', { name: 'max', roles: ['editor'] }],
    ['users.save', { name: 'chief', isDisabled: true }],
    ['users.add', { name: 'ceo', roles: ['editor'] }],
    ['users.setPassword', { name: core.owner.name, password: PASSWORD }],
    ['users.remove', { name: 'max' }],
    ['signIns.revokeOf', { user: 'max' }],
    ['roles.add', { name: 'Spy', permissions: ['audience.read'] }],
    ['roles.add', { name: 'administrators', permissions: [] }],
    ['roles.save', { name: 'Staff', permissions: ['users.manage', 'addons.read'] }],
    ['roles.save', { name: 'Analyst', permissions: [] }],
    ['roles.remove', { name: 'Analyst' }],
    ['keys.create', { name: 'Mine', rights: ['read'] }],
  ]) {
    await expect(hanna(channel, input), JSON.stringify(input)).rejects.toMatchObject({ code: 'forbidden' });
  }
  expect(dumpDatabase(core.workspace.site)).toEqual(before);

  await hanna('roles.add', { name: 'Writer', permissions: ['content.write'] });
  await hanna('keys.create', { name: 'Site', rights: ['content'] });
  expect(await hanna('users.save', { name: 'eva', roles: ['Writer'] })).toMatchObject({ roles: ['Writer'] });
});

test("access lists know a custom role by name, and take one that edits for the site's editors", async () => {
  const core = await openTestCore();
  await core.call('roles.add', { name: 'Press', permissions: ['content.write'] });
  putUser(core, 'pia', 'Press');
  const levels = async () => (await callAs(core, 'pia')('content.access', { id: ROOT })).items[0].levels;
  expect(await levels()).toContain('edit');
  await core.call('content.setAccess', {
    id: ROOT,
    entries: [{ kind: 'role', name: 'press', levels: ['read'] }],
  });
  expect(await levels()).toEqual(['read']);
});

test('the command line manages users and roles, and takes a password from stdin alone', async () => {
  const folder = tempFolder();
  const sitedeck = cliFor(folder);
  const piping = (stdin) => cliFor(folder, { stdin });
  const maja = async () =>
    (await sitedeck('users', 'list', '--json')).json.find(({ name }) => name === 'maja');

  await sitedeck('roles', 'add', 'Writer', '--permissions', 'content.write');
  await sitedeck('users', 'add', 'maja', '--roles', 'writer, marketer');
  await sitedeck('users', 'remove', 'maja', '--dry-run');
  expect(await maja()).toMatchObject({ roles: ['Writer', 'marketer'], hasPassword: false, isOwner: false });
  expect((await sitedeck('roles', 'list')).stdout).toMatch(/Writer +custom +1 +content.read, content.write/);

  expect(await sitedeck('users', 'password', 'maja', PASSWORD)).toMatchObject({
    status: 2,
    stderr: expect.not.stringContaining(PASSWORD),
  });
  expect(await sitedeck('users', 'password', 'maja')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('stdin'),
  });
  const { workspace } = await openTestCore({ folder });
  const storedHash = workspace.site.prepare("SELECT password_hash FROM users WHERE name = 'maja'").pluck();
  for (const stdin of [`${PASSWORD}\nmore`, Buffer.from(`\ufeff${PASSWORD}\r\n`, 'utf16le')]) {
    expect((await piping(stdin)('users', 'password', 'maja')).status).toBe(0);
    expect(await matchesPassword(PASSWORD, storedHash.get())).toBe(true);
  }
  expect(JSON.stringify(dumpDatabase(workspace.site))).not.toContain(PASSWORD);

  await sitedeck('users', 'set', 'maja', '--roles', 'editor');
  await sitedeck('users', 'disable', 'maja');
  expect(await maja()).toMatchObject({ roles: ['editor'], hasPassword: true, isDisabled: true });
  await sitedeck('users', 'remove', 'maja');
  expect(await maja()).toBeUndefined();
  expect((await sitedeck('roles', 'remove', 'writer')).stdout).toBe('Removed the role Writer.\n');
});
