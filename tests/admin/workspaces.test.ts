import { cpSync, existsSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { CONSOLE_ROUTES, SAME_SITE_HEADER } from '#shared/http.ts';
import { serveForTest, WITH_KEY, withNewKey } from '../hosts/http/support.ts';
import { cliFor } from '../support/cli.ts';
import { openTestCore } from '../support/core.ts';
import { tempFile, tempFolder } from '../support/folders.ts';

const SEGMENTS = '/api/stores/audience/segments';
const PASSWORD = 'four plain words together';

let home = '';
beforeEach(() => {
  home = tempFolder();
  vi.stubEnv('SITEDECK_HOME', home);
});
afterEach(() => vi.unstubAllEnvs());

/** Calls channels with the cookie that an answer gave. */
function callerFrom(server, { headers }) {
  const cookie = { Cookie: headers['set-cookie'][0].split(';')[0], [SAME_SITE_HEADER]: 'Sitedeck' };
  return async (channel, input) =>
    (await server.ask('POST', CONSOLE_ROUTES.call, { headers: cookie, body: { channel, input } })).body;
}

async function serve(options) {
  const server = await serveForTest(options);
  const byLink = callerFrom(
    server,
    await server.ask('GET', server.consoleUrl.slice(server.url.length), { headers: {} }),
  );
  return { ...server, byLink, folder: server.core.workspace.paths.root };
}

describe('a served console', () => {
  test('a folder that is no workspace is refused, and left as it was', async () => {
    const { byLink } = await serve();
    const [plain, foreign] = [tempFolder(), tempFolder()];
    writeFileSync(join(plain, 'notes.txt'), 'Mine');
    writeFileSync(join(foreign, 'site.db'), 'Some other program wrote this. '.repeat(40));
    const refusal = async (channel, folder) => (await byLink(channel, { name: 'New', folder })).error.message;

    expect(await refusal('workspaces.open', plain)).toContain('is not a workspace');
    expect(await refusal('workspaces.open', join(plain, 'absent'))).toContain('There is no folder');
    expect(await refusal('workspaces.open', 'relative')).toContain('not a full path');
    expect(await refusal('workspaces.open', foreign)).toContain('Cannot open');
    expect(await refusal('workspaces.create', plain)).toContain('is not empty');
    expect(await refusal('workspaces.create', foreign)).toContain('a workspace already');
    expect(await refusal('workspaces.create', join(plain, 'notes.txt'))).toContain('is a file');
    expect([readdirSync(plain), readdirSync(foreign)]).toEqual([['notes.txt'], ['site.db']]);
  });

  test('a new workspace without a folder gets its own in the data folder, whatever it is called', async () => {
    const { byLink } = await serve();
    const create = async (name) => (await byLink('workspaces.create', { name })).value.folder;
    expect(await create('../Shop')).toBe(join(home, 'workspaces', '_Shop'));
    expect(await create('../Shop')).toBe(join(home, 'workspaces', '_Shop 2'));
    expect(await create('..')).toBe(join(home, 'workspaces', 'workspace'));
    expect((await byLink('workspace.get')).value.items[0].name).toBe('..');
  });

  test('keys stay with their workspace, even when a copy of it is opened', async () => {
    const { byLink, ask, core, folder } = await serve();
    const headers = await withNewKey(core, 'write');
    await byLink('workspaces.create', { name: 'Other' });
    const copy = tempFolder();
    cpSync(folder, copy, { recursive: true });
    await byLink('workspaces.open', { folder: copy });
    const statusWith = async (headers) => (await ask('GET', SEGMENTS, { headers })).status;
    expect([await statusWith(headers), await statusWith(WITH_KEY)]).toEqual([503, 503]);

    const { key } = (await byLink('keys.create', { name: 'For the copy', rights: ['read'] })).value;
    expect(await statusWith({ Authorization: `epi-single ${key}` })).toBe(200);
    await byLink('workspaces.open', { folder });
    expect([await statusWith(headers), await statusWith(WITH_KEY)]).toEqual([200, 200]);
  });

  test('an administrator who signed in with a password cannot switch, and is a stranger after a switch', async () => {
    const server = await serve();
    const credentials = { name: 'maja', password: PASSWORD };
    await server.core.call('users.add', { ...credentials, roles: ['administrator'] });
    const headers = { [SAME_SITE_HEADER]: 'Sitedeck' };
    const asMaja = callerFrom(
      server,
      await server.ask('POST', CONSOLE_ROUTES.signIn, { headers, body: credentials }),
    );
    for (const channel of ['recent', 'open', 'create', 'forget'])
      expect((await asMaja(`workspaces.${channel}`, { name: 'New', folder: tempFolder() })).error.code).toBe(
        'forbidden',
      );

    await server.byLink('workspaces.create', { name: 'Other' });
    expect((await asMaja('workspace.get')).error.code).toBe('unauthenticated');
  });

  test('one that other machines can reach stays out of a workspace without a password', async () => {
    const core = await openTestCore();
    const { root } = core.workspace.paths;
    await core.call('users.setPassword', { name: core.owner.name, password: PASSWORD });
    const { byLink } = await serve({ folder: root, proxyUrl: 'https://sitedeck.example' });
    const folder = (await openTestCore()).workspace.paths.root;
    expect((await byLink('workspaces.open', { folder })).error.message).toContain('with a password');
    expect((await byLink('workspace.get')).value.items[0].folder).toBe(root);
  });

  test('it works where the recent list cannot be written', async () => {
    vi.stubEnv('SITEDECK_HOME', tempFile('a file', 'in the way'));
    const { byLink } = await serve();
    expect((await byLink('workspaces.recent')).value.items).toMatchObject([{ isSample: true }]);
  });
});

describe('sitedeck workspaces', () => {
  const sitedeck = (...args) => cliFor(join(home, 'never made'))('workspaces', ...args, '--json');
  const names = async () =>
    (await sitedeck('list')).json.map(({ name, isMissing }) => name + (isMissing ? '?' : ''));

  test('creates, lists, forgets and adds, without making the workspace that -w names', async () => {
    const [shop, blog] = [join(tempFolder(), 'shop'), join(tempFolder(), 'blog')];
    await sitedeck('create', shop, '--dry-run');
    expect(existsSync(shop)).toBe(false);
    expect((await sitedeck('create', shop, '--name', 'Web shop')).json).toEqual({
      name: 'Web shop',
      folder: shop,
    });
    expect(await sitedeck('create', shop)).toMatchObject({
      status: 1,
      json: { error: { code: 'conflict' } },
    });
    await sitedeck('create', blog);
    rmSync(blog, { recursive: true });
    await sitedeck('forget', blog, '--dry-run');
    expect(await names()).toEqual(['blog?', 'Web shop', 'Fjällvind Outdoor']);

    await sitedeck('forget', blog);
    await sitedeck('forget', shop);
    expect((await sitedeck('forget', shop)).json.error.code).toBe('not-found');
    expect((await sitedeck('add', blog)).json.error.code).toBe('not-found');
    await sitedeck('add', shop);
    expect(await names()).toEqual(['Web shop', 'Fjällvind Outdoor']);
    expect(readdirSync(home)).toEqual(['recent-workspaces.json']);
  });

  test('a damaged list starts afresh, and a link to a folder is that folder', async () => {
    writeFileSync(join(home, 'recent-workspaces.json'), '[{"folder": 7');
    const [shop, link] = [join(tempFolder(), 'shop'), join(tempFolder(), 'link')];
    await sitedeck('create', shop, '--name', 'Shop');
    symlinkSync(shop, link, 'junction');
    await sitedeck('add', link);
    expect(await names()).toEqual(['Shop', 'Fjällvind Outdoor']);
  });
});
