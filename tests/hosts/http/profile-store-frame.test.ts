import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { keyChecker } from '../../../electron/hosts/http/keys.ts';
import { listen } from '../../../electron/hosts/http/listen.ts';
import { profileStoreApp } from '../../../electron/hosts/http/profile-store/app.ts';
import { openTestCore } from '../../support/core.ts';
import { clientFor, KEY, serveForTest, WITH_KEY, withNewKey } from './support.ts';

const THING = '/api/v1.0/Things/Shop/Ab1';
const echo = async ({ caller, params }) => Response.json({ caller: caller.name, ...params });
const route = (method, path, answer, permission = 'audience.read') => ({ method, path, permission, answer });
const PROBES = [
  route('GET', '/api/v1.0/Things/{scope}/{id}', echo),
  route('PUT', '/api/v1.0/Things/{scope}/{id}', echo, 'audience.write'),
  route('POST', '/api/v2.0/Rename', ({ call }) => call('workspace.save', { name: '' })),
  route('GET', '/api/v2.0/Fault', () => Promise.reject(new TypeError('A slip'))),
];

async function serveProbes() {
  const core = await openTestCore();
  const app = profileStoreApp(core, keyChecker(core, KEY), PROBES);
  const { url, close } = await listen(app.fetch, { host: '127.0.0.1', port: 0 });
  onTestFinished(close);
  return { core, ...clientFor(url) };
}

const vendorError = (status) => ({
  error: { code: String(status), message: expect.stringMatching(/\w/), target: '', details: [] },
});

test('a route is found however clients spell its path, and its values keep their letter case', async () => {
  const { ask } = await serveProbes();
  for (const path of [
    THING,
    '/API/V1.0/THINGS/Shop/Ab1/',
    '//api//v1.0/things/Shop//Ab1//',
    '/api/v1.0/things/Shop/Ab1%20',
    '/api/v1.0%20/things/Shop/Ab1/%20?$top=1%20&',
  ]) {
    expect((await ask('GET', path)).body, path).toMatchObject({ scope: 'Shop', id: 'Ab1' });
  }
  expect((await ask('GET', '/api/v1.0/things/50%/a%2F%C3%85%2520')).body).toMatchObject({
    scope: '50%',
    id: 'a/Å%20',
  });
  expect(await ask('HEAD', THING)).toMatchObject({ status: 200, body: '' });
});

test('either header names the caller, with the scheme in any letter case', async () => {
  const { ask, core } = await serveProbes();
  const { key } = await core.call('keys.create', { name: 'Shop', rights: ['read'] });
  for (const headers of [
    { Authorization: `epi-single ${key}` },
    { authorization: `EPI-SINGLE   ${key} ` },
    { 'ocp-apim-subscription-key': key },
    { Authorization: 'Basic cHJveHk6cHJveHk=', 'Ocp-Apim-Subscription-Key': key },
  ]) {
    expect((await ask('GET', THING, { headers })).body.caller).toBe('key:Shop');
  }
});

test("failures have the vendor's body and a fitting status", async () => {
  const { ask, core } = await serveProbes();
  const reader = await withNewKey(core, 'read');
  for (const [status, method, path, headers, expectedHeaders] of [
    [401, 'GET', THING, {}, { 'www-authenticate': 'epi-single' }],
    [401, 'GET', THING, { Authorization: 'epi-single wrong' }],
    [401, 'GET', '/api/v1.0/unknown', {}],
    [403, 'PUT', THING, reader],
    [403, 'POST', '/api/v2.0/rename', reader],
    [404, 'GET', '/api/v2.0/things/Shop/Ab1', reader],
    [404, 'GET', '/api/v1.0', reader],
    [405, 'DELETE', THING, reader, { allow: 'GET, PUT' }],
    [500, 'GET', '/api/v2.0/fault', reader],
  ]) {
    expect(await ask(method, path, { headers }), `${method} ${path}`).toEqual({
      status,
      body: vendorError(status),
      headers: expect.objectContaining({ 'cache-control': 'no-store', ...expectedHeaders }),
    });
  }
  expect((await ask('POST', '/api/v2.0/rename')).body.error).toMatchObject({
    code: '400',
    details: [{ code: '400', target: 'name' }],
  });
});

test('neither keys nor query strings reach an error message or the log', async () => {
  const { ask, core } = await serveProbes();
  const server = await serveForTest();
  const { key } = await core.call('keys.create', { name: 'Shop', rights: ['read'] });
  const query = `?appKey=${key}&$filter=Info.Email%20eq%20hidden@fjallvind.example`;
  const answers = [];
  async function askEverywhere() {
    for (const sent of [key, `${key}0`, KEY]) {
      const options = { headers: { Authorization: `epi-single ${sent}` } };
      for (const path of [THING, '/api/v2.0/fault', '/api/v1.0/none', '/api/stores/no/none', '/api/none']) {
        for (const method of ['GET', 'PATCH']) {
          answers.push(
            await ask(method, path + query, options),
            await server.ask(method, path + query, options),
          );
        }
      }
    }
  }
  await askEverywhere();
  // Now the check of the key is itself the fault.
  server.core.workspace.site.exec('DROP TABLE api_keys');
  await askEverywhere();

  const logs = [core, server.core].map(({ workspace }) => readFileSync(workspace.paths.log, 'utf8'));
  expect(logs).toEqual([expect.stringContaining('A slip'), expect.stringContaining('api_keys')]);
  expect(JSON.stringify([answers, logs])).not.toMatch(new RegExp(`${key}|${KEY}|appKey|hidden@`));
});

test("the server gives these routes to keys under any name, and never to the console's cookie", async () => {
  const { ask, url, consoleUrl } = await serveForTest();
  const signedIn = await ask('GET', consoleUrl.slice(url.length), { headers: {} });
  const Cookie = signedIn.headers['set-cookie'][0].split(';')[0];
  for (const path of ['/api/v1.0/none', '//API/V2.0//none/']) {
    expect((await ask('GET', path, { headers: { Cookie } })).body).toEqual(vendorError(401));
    for (const Host of ['profiles.fjallvind.example', 'profile_store:8080']) {
      expect((await ask('GET', path, { headers: { ...WITH_KEY, Host } })).body).toEqual(vendorError(404));
    }
  }
});
