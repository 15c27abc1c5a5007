// Walks every channel and every route for every kind of caller. What each may do is written out here,
// and not read from the code under test.
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { EVERYONE } from '#shared/audience/condition.ts';
import { addonsChannels } from '#shared/channels/addons.ts';
import { audienceChannels } from '#shared/channels/audience.ts';
import { backupChannels } from '#shared/channels/backup.ts';
import { contentChannels } from '#shared/channels/content.ts';
import { channels } from '#shared/channels/index.ts';
import { CONSOLE_ROUTES } from '#shared/http.ts';
import { KEY_RIGHTS, PERMISSIONS } from '#shared/permissions.ts';
import { storeEntries } from '#shared/stores/index.ts';
import { LinkSignIns } from '../../../electron/admin/users/link-sign-ins.ts';
import { Front } from '../../../electron/hosts/http/front.ts';
import { keyChecker } from '../../../electron/hosts/http/keys.ts';
import { ROUTES } from '../../../electron/hosts/http/profile-store/routes.ts';
import { consoleApp } from '../../../electron/hosts/http/server.ts';
import { Transfers } from '../../../electron/hosts/http/transfers.ts';
import { FROM_PAGE, PASSWORD, putUser } from '../../admin/users/support.ts';
import { openTestCore } from '../../support/core.ts';
import { tempFolder } from '../../support/folders.ts';
import { withNewKey } from './support.ts';

const CHANNELS = Object.keys(channels);

/** What any user may call. Each answers only with the caller's own, or with what they may read. */
const FOR_EVERY_USER =
  /^(context|jobs|profile|addons\.data)\.|^(workspace\.get|workspaces\.opening|licences\.list|account\.sign(Ins|Out)|addons\.(console|code|menu))$/;

// A step that prepares a write needs the right to make it.
const onlyReads = (name) => !channels[name].writes && !/rehearse|imports\.preview/.test(name);
const inAudience = (name) => name in audienceChannels && channels[name].writes !== 'site';
const inContent = (name) => name in contentChannels;

/** `has` is the caller's permissions. `within` judges a channel by whose it is and what it does, whatever it claims. */
const CALLERS = {
  administrator: {
    role: 'administrator',
    has: PERMISSIONS,
    within: (name) => !/^signIns\.(start|note)/.test(name),
  },
  editor: {
    role: 'editor',
    has: ['console.use', 'content.read', 'content.write', 'content.publish', 'content.deliver'],
    within: (name) => inContent(name) || name === 'grantees.list',
  },
  marketer: {
    role: 'marketer',
    has: ['console.use', 'audience.read', 'audience.write', 'audience.track'],
    within: inAudience,
  },
  'a custom role that reads': {
    custom: ['content.read', 'audience.read', 'addons.read'],
    has: ['console.use', 'content.read', 'content.deliver', 'audience.read', 'addons.read'],
    within: (name) => onlyReads(name) && (inContent(name) || inAudience(name) || name in addonsChannels),
  },
  'a custom role that manages': {
    custom: ['workspace.manage', 'users.manage', 'audit.read'],
    has: ['console.use', 'content.read', 'content.deliver', 'workspace.manage', 'users.manage', 'audit.read'],
    within: (name) => !(name in audienceChannels || name in addonsChannels || name in backupChannels),
  },
  'a custom role with nothing': { custom: [], has: ['console.use'], within: () => false },
  'a track key': { key: 'track', has: ['audience.track'], within: (name) => /\.track$/.test(name) },
  'a read key': {
    key: 'read',
    has: ['audience.read'],
    within: (name) => inAudience(name) && onlyReads(name),
  },
  'a write key': {
    key: 'write',
    has: ['audience.track', 'audience.read', 'audience.write'],
    within: inAudience,
  },
  'a content key': {
    key: 'content',
    has: ['content.deliver'],
    within: (name) => /^content\.deliver(File|Sites)?$/.test(name),
  },
  nobody: { has: [], within: () => false },
};

/** They hold nothing of a workspace: the way in, and the API's reference. */
const OPEN_ROUTES = /^\/api\/console\/sign-in$|^\/swagger\//;
/** Behind these patterns are routes with tables of their own, which are walked one by one. */
const WALKED_APART = ['/*', '/api/*', '/api/console/*', '/api/stores/:area/:name/:id?'];

const DELIVERY_PATHS = ['2', '3']
  .flatMap((version) =>
    [
      'content/1',
      'content/1/children',
      'content/1/ancestors',
      'content?contentUrl=/en/',
      'site',
      'site/1',
    ].map((path) => `/api/episerver/v${version}.0/${path}`),
  )
  .concat('/en/', '/globalassets/logo.png');

function permissionOf({ method, path }) {
  if (/\/track(bulk)?$/i.test(path)) return 'audience.track';
  return method === 'GET' || /\/(preview|matchby\w+)$/i.test(path) ? 'audience.read' : 'audience.write';
}

async function arriveAs({ role, custom, key }) {
  const core = await openTestCore();
  const checkKey = keyChecker(core);
  const transfers = new Transfers(core.workspace.paths.transfers);
  const app = consoleApp(
    new Front({ host: '127.0.0.1' }),
    new LinkSignIns('token'),
    core,
    checkKey,
    transfers,
  );
  const headers = { ...FROM_PAGE, ...(key && (await withNewKey(core, key))) };
  const send = (method, path, body = {}, more = {}) =>
    app.request(path, {
      method,
      headers: { ...headers, ...more },
      body: /^P/.test(method) ? JSON.stringify(body) : undefined,
    });

  async function signIn() {
    const answer = await send('POST', CONSOLE_ROUTES.signIn, { name: 'walker', password: PASSWORD });
    headers.Cookie = answer.headers.get('Set-Cookie').split(';')[0];
  }
  if (custom) await core.call('roles.add', { name: 'Custom', permissions: custom });
  if (role || custom) {
    putUser(core, 'walker', role ?? 'Custom');
    await signIn();
  }

  return {
    routes: app.routes,
    send,
    /** Keys are kept from the console's route, so theirs go to the dispatcher itself. */
    async failureOf(channel, input) {
      const reply = key
        ? await core.dispatcher.dispatch({ channel, input }, checkKey(headers.Authorization.split(' ')[1]))
        : await (await send('POST', CONSOLE_ROUTES.call, { channel, input })).json();
      return reply.error;
    },
    async isAdmitted(method, path, more) {
      const response = await send(method, path, {}, more);
      await response.body?.cancel();
      if (path === CONSOLE_ROUTES.signOut && response.ok) await signIn();
      return ![401, 403].includes(response.status);
    },
  };
}

test('the walk has a caller for each right of a key', () => {
  expect(Object.values(CALLERS).flatMap(({ key }) => key ?? [])).toEqual(KEY_RIGHTS);
});

describe.each(Object.entries(CALLERS))('%s', (_, caller) => {
  const isUser = caller.has.includes('console.use');
  const mayCall = (name) => caller.has.includes(channels[name].permission);

  test('is refused by every channel beyond their right, and by no other', async () => {
    const { failureOf } = await arriveAs(caller);
    const admitted = [];
    for (const name of CHANNELS) {
      // Input that no schema takes, so that an admitted call stops before it runs.
      const { code } = await failureOf(name, 'nothing');
      if (!['forbidden', 'unauthenticated'].includes(code)) admitted.push(name);
    }
    expect(admitted).toEqual(CHANNELS.filter(mayCall));
    expect(admitted.filter((name) => !caller.within(name) && !(isUser && FOR_EVERY_USER.test(name)))).toEqual(
      [],
    );
  });

  test('is refused by every route beyond their right', async () => {
    const { routes, isAdmitted, send } = await arriveAs(caller);
    const wrong = [];
    async function walk(method, path, isAllowed, headers) {
      if ((await isAdmitted(method, path, headers)) !== isAllowed) wrong.push(`${method} ${path}`);
    }

    // A route that is new here is for administrators alone, until this test says otherwise.
    const ofConsole = (path) => Object.values(CONSOLE_ROUTES).includes(path.replace('/:id', ''));
    const own = routes.filter(
      ({ method, path }) => !OPEN_ROUTES.test(path) && !(method === 'ALL' && WALKED_APART.includes(path)),
    );
    expect(own.length).toBeGreaterThan(5);
    for (const { method, path } of own) {
      const isAllowed = ofConsole(path) ? isUser : caller.role === 'administrator';
      await walk(method === 'ALL' ? 'GET' : method, path.replace(/:\w+\??|\*/g, '1'), isAllowed);
    }

    for (const [, { route, query, get = query, add, put, remove }] of storeEntries) {
      const offered = [
        [query, 'GET', ''],
        [add, 'POST', ''],
        [get, 'GET', '/1'],
        [put, 'PUT', '/1'],
        [remove, 'DELETE', '/1'],
      ];
      for (const [channel, method, id] of offered)
        if (channel && !mayCall(channel)) await walk(method, `/api/stores/${route}${id}`, false);
    }
    await walk('GET', '/api/stores/Some.Addon/notes', isUser);

    // These take keys, and never the cookie.
    for (const route of ROUTES)
      await walk(
        route.method,
        route.path.replace(/\{\w+\}/g, '1'),
        !isUser && caller.has.includes(permissionOf(route)),
      );
    for (const path of DELIVERY_PATHS)
      await walk('GET', path, caller.key === 'content', { Accept: 'application/json' });
    expect(wrong).toEqual([]);

    // Any other address gives the page, which is the same for all.
    const page = await (await send('GET', '/')).text();
    for (const path of ['/site.db', '/admin/users'])
      expect(await (await send('GET', path)).text()).toBe(page);
  });
});

test.each(['a write key', 'marketer'])('%s does not reach a file by its path', async (name) => {
  const { failureOf } = await arriveAs(CALLERS[name]);
  const [source, target] = ['people.csv', 'export.csv'].map((name) => join(tempFolder(), name));
  writeFileSync(source, 'Email\nalva@fjallvind.example\n');
  const byPath = { code: 'forbidden', message: expect.stringContaining('by path') };
  expect(await failureOf('profiles.import', { files: [{ path: source }] })).toEqual(byPath);
  expect(
    await failureOf('profiles.export', { condition: EVERYONE, format: 'csv', target: { path: target } }),
  ).toEqual(byPath);
  expect(existsSync(target)).toBe(false);
});
