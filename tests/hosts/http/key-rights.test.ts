// Judges a channel by whose it is and what it does, not by the permission that it claims.
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { EVERYONE } from '#shared/audience/condition.ts';
import { addonsChannels } from '#shared/channels/addons.ts';
import { adminChannels } from '#shared/channels/admin.ts';
import { apiChannels } from '#shared/channels/api.ts';
import { contentChannels } from '#shared/channels/content.ts';
import { channels } from '#shared/channels/index.ts';
import { contextChannels, jobChannels } from '#shared/channels/shell.ts';
import { signInChannels } from '#shared/channels/sign-ins.ts';
import { userChannels } from '#shared/channels/users.ts';
import { CONSOLE_ROUTES } from '#shared/http.ts';
import { KEY_RIGHTS } from '#shared/permissions.ts';
import { storeEntries } from '#shared/stores/index.ts';
import { keyChecker } from '../../../electron/hosts/http/keys.ts';
import { ROUTES } from '../../../electron/hosts/http/profile-store/routes.ts';
import { tempFolder } from '../../support/folders.ts';
import { serveForTest } from './support.ts';

const NOT_AUDIENCE = {
  ...addonsChannels,
  ...adminChannels,
  ...apiChannels,
  ...contentChannels,
  ...contextChannels,
  ...jobChannels,
  ...userChannels,
  ...signInChannels,
};

const MAY_CALL = {
  track: (name) => MAY_CALL.write(name) && /(^|\.)track(Bulk)?(\.|$)/.test(name),
  // A step that prepares a write needs the right to make it.
  read: (name) => MAY_CALL.write(name) && !channels[name].writes && !/rehearse|imports\.preview/.test(name),
  write: (name) => !(name in NOT_AUDIENCE) && channels[name].writes !== 'site',
  content: (name) => /^content\.deliver(File|Sites)?$/.test(name),
};

const MAY_REQUEST = {
  track: ({ path }) => /\/track(bulk)?$/i.test(path),
  read: ({ method, path }) => method === 'GET' || /\/(preview|matchby\w+)$/i.test(path),
  write: () => true,
  content: () => false,
};

async function serveWithKey(right) {
  const server = await serveForTest();
  const { key } = await server.core.call('keys.create', { name: 'Shop', rights: [right] });
  const caller = keyChecker(server.core)(key);
  const headers = { Authorization: `epi-single ${key}` };
  return {
    failureOf: async (channel, input) =>
      (await server.core.dispatcher.dispatch({ channel, input }, caller)).error,
    statusOf: async (method, path) =>
      (await server.ask(method, path, { headers, body: /^P/.test(method) ? {} : undefined })).status,
  };
}

describe.each(KEY_RIGHTS)('a %s key', (right) => {
  test('is refused by every channel beyond its right, and by no other', async () => {
    const { failureOf } = await serveWithKey(right);
    const admitted = [];
    for (const name of Object.keys(channels)) {
      // Input that no schema takes, so that an admitted call stops before it runs.
      if ((await failureOf(name, 'nothing'))?.code !== 'forbidden') admitted.push(name);
    }
    expect(admitted).toEqual(Object.keys(channels).filter(MAY_CALL[right]));
  });

  test("is refused by the console's routes, and by the stores and routes beyond its right", async () => {
    const { statusOf } = await serveWithKey(right);
    const { call, uploads, announcements, downloads } = CONSOLE_ROUTES;
    const storeRequests = storeEntries.flatMap(([, { route, query, get = query, add, put, remove }]) =>
      [
        [query, 'GET', ''],
        [add, 'POST', ''],
        [get, 'GET', '/1'],
        [put, 'PUT', '/1'],
        [remove, 'DELETE', '/1'],
      ]
        .filter(([channel]) => channel && !MAY_CALL[right](channel))
        .map(([, method, id]) => [method, `/api/stores/${route}${id}`]),
    );
    for (const [method, path] of [
      ['POST', call],
      ['POST', uploads],
      ['GET', announcements],
      ['GET', `${downloads}/1`],
      ...storeRequests,
    ]) {
      expect(await statusOf(method, path), `${method} ${path}`).toBe(403);
    }
    for (const route of ROUTES) {
      const status = await statusOf(route.method, route.path.replace(/\{\w+\}/g, '1'));
      expect(status !== 403, `${route.method} ${route.path}`).toBe(MAY_REQUEST[right](route));
    }
  });
});

test('not even a write key reaches a file by its path', async () => {
  const { failureOf } = await serveWithKey('write');
  const [source, target] = ['people.csv', 'export.csv'].map((name) => join(tempFolder(), name));
  writeFileSync(source, 'Email\nalva@fjallvind.example\n');
  const byPath = { code: 'forbidden', message: expect.stringContaining('by path') };
  expect(await failureOf('profiles.import', { files: [{ path: source }] })).toEqual(byPath);
  expect(
    await failureOf('profiles.export', { condition: EVERYONE, format: 'csv', target: { path: target } }),
  ).toEqual(byPath);
  expect(existsSync(target)).toBe(false);
});
