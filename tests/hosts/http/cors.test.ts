import { expect, test } from 'vitest';
import { CONSOLE_ROUTES } from '#shared/http.ts';
import { serveForTest, WITH_KEY } from './support.ts';

const Origin = 'https://www.fjallvind.example';
const ROUTE = '/api/v1.0/none';
const PREFLIGHT = { Origin, 'Sec-Fetch-Site': 'cross-site', 'Access-Control-Request-Method': 'POST' };

const leaveIn = ({ headers }) =>
  Object.fromEntries(Object.entries(headers).filter(([name]) => name.startsWith('access-control')));

async function serveAllowing() {
  const server = await serveForTest();
  await server.core.call('origins.add', { origin: Origin });
  return server;
}

test('a preflight is answered from when its origin is allowed until it is removed', async () => {
  const { ask, core } = await serveForTest();
  async function preflight() {
    const answer = await ask('OPTIONS', '/api/v1.0/Track', { headers: PREFLIGHT });
    return [answer.status, leaveIn(answer)];
  }
  expect(await preflight()).toEqual([403, {}]);
  await core.call('origins.add', { origin: Origin });
  expect(await preflight()).toEqual([
    204,
    {
      'access-control-allow-origin': Origin,
      'access-control-allow-methods': 'GET, POST, PUT, DELETE',
      'access-control-allow-headers': 'Authorization, Ocp-Apim-Subscription-Key, Content-Type',
      'access-control-max-age': '600',
    },
  ]);
  await core.call('origins.remove', { origin: Origin });
  expect(await preflight()).toEqual([403, {}]);
});

test('an allowed origin still needs a key, and can read why it was refused', async () => {
  const { ask } = await serveAllowing();
  expect(await ask('GET', ROUTE, { headers: { Origin } })).toMatchObject({
    status: 401,
    headers: { 'access-control-allow-origin': Origin, vary: 'Origin' },
  });
});

test('an origin that only looks like an allowed one is refused, key or not', async () => {
  const { ask } = await serveAllowing();
  for (const other of [`${Origin}:8443`, `${Origin}.other.example`, 'http://www.fjallvind.example', 'null']) {
    const answer = await ask('GET', ROUTE, { headers: { ...WITH_KEY, Origin: other } });
    expect([answer.status, leaveIn(answer)], other).toEqual([403, {}]);
  }
});

test("an allowed origin reaches neither the console's routes nor the stores", async () => {
  const { ask, url, consoleUrl } = await serveAllowing();
  const signedIn = await ask('GET', consoleUrl.slice(url.length), { headers: { Origin } });
  expect(leaveIn(signedIn)).toEqual({});
  const Cookie = signedIn.headers['set-cookie'][0].split(';')[0];
  for (const path of [CONSOLE_ROUTES.call, '/api/stores/admin/keys', '/api/v1.0/../stores/admin/keys']) {
    for (const [method, headers] of [
      ['OPTIONS', PREFLIGHT],
      ['POST', { Origin, Cookie, 'X-Requested-With': 'Sitedeck' }],
      ['GET', { Origin, ...WITH_KEY }],
    ]) {
      const answer = await ask(method, path, { headers });
      expect([answer.status, leaveIn(answer)], `${method} ${path}`).toEqual([403, {}]);
    }
  }
});

test("the server's own pages need no leave, behind a proxy either", async () => {
  const { ask, url } = await serveForTest();
  for (const own of [{ Origin: url }, { Origin: 'https://proxy.example', 'Sec-Fetch-Site': 'same-origin' }]) {
    expect((await ask('POST', ROUTE, { headers: { ...WITH_KEY, ...own } })).status).toBe(404);
  }
});
