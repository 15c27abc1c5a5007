import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cliFor } from '../support/cli.ts';
import { NOW, openTestCore } from '../support/core.ts';

const create = async (sitedeck, name, ...flags) =>
  (await sitedeck('keys', 'create', name, '--rights', 'read', '--json', ...flags)).json;
const namesIn = async (sitedeck) => (await sitedeck('keys', 'list', '--json')).json.map(({ name }) => name);

test('a key is shown once, and then only its prefix', async () => {
  const sitedeck = cliFor();
  const { key, ...rest } = await create(sitedeck, ' Web shop ', '--rights', 'Read, TRACK', '--now', NOW);
  expect(key).toMatch(/^sdk_[0-9a-f]{48}$/);
  expect(rest).toEqual({
    id: expect.any(String),
    name: 'Web shop',
    prefix: key.slice(0, 12),
    rights: ['track', 'read'],
    createdAt: NOW,
    lastUsedAt: null,
  });
  expect((await sitedeck('keys', 'list', '--json')).json).toEqual([rest]);
  expect((await sitedeck('keys', 'list')).stdout).toMatch(
    new RegExp(`Web shop +${rest.prefix} +track, read +2025-03-10 12:00 +never`),
  );
});

test('a key is in no file of the workspace, and is not announced to other consoles', async () => {
  const core = await openTestCore();
  const heard = [];
  core.dispatcher.subscribe(core.owner, (announcement) => heard.push(announcement));
  const { key, prefix } = await core.call('keys.create', { name: 'Shop', rights: ['write'] });
  await core.close();
  const { root } = core.workspace.paths;
  const kept = readdirSync(root).map((name) => readFileSync(join(root, name), 'latin1'));
  expect(kept.join()).toContain(prefix);
  expect(heard).toHaveLength(1);
  expect(kept.join() + JSON.stringify(heard)).not.toContain(key.slice(prefix.length));
});

test.each(['id', 'name', 'prefix', 'key'])('a key is revoked by its %s', async (field) => {
  const sitedeck = cliFor();
  await create(sitedeck, 'Kept');
  const made = await create(sitedeck, 'Leaked');
  expect((await sitedeck('keys', 'revoke', made[field])).status).toBe(0);
  expect(await namesIn(sitedeck)).toEqual(['Kept']);

  const again = await sitedeck('keys', 'revoke', made[field]);
  expect(again).toMatchObject({ status: 1, stderr: 'error: No key has that name, prefix or value.\n' });
});

test('a taken name, unknown rights and a dry run make no key', async () => {
  const sitedeck = cliFor();
  await create(sitedeck, 'Åre');
  expect((await create(sitedeck, 'åRE')).error.code).toBe('conflict');
  expect((await create(sitedeck, 'Other', '--rights', 'admin')).error.code).toBe('usage');
  expect((await sitedeck('keys', 'create', 'Other')).status).toBe(2);
  expect(await create(sitedeck, 'Other', '--dry-run')).toMatchObject({ name: 'Other', key: null });
  expect(await namesIn(sitedeck)).toEqual(['Åre']);
});
