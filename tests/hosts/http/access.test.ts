import { expect, test } from 'vitest';
import { CONSOLE_ROUTES } from '#shared/http.ts';
import { KEY, serveForTest, WITH_KEY } from './support.ts';

const STORE = '/api/stores/admin/workspace';
const RENAME = { channel: 'workspace.save', input: { name: 'Renamed' } };

async function signIn({ ask, url, consoleUrl }) {
  const { headers } = await ask('GET', consoleUrl.slice(url.length), { headers: {} });
  return { headers, Cookie: headers['set-cookie'][0].split(';')[0] };
}

const nameOf = async ({ core }) => (await core.call('workspace.get', {})).items[0].name;

test('every route under /api needs credentials, however its path is spelt', async () => {
  const { ask } = await serveForTest();
  const routes = [
    ['POST', CONSOLE_ROUTES.call],
    ['POST', CONSOLE_ROUTES.uploads],
    ['GET', CONSOLE_ROUTES.announcements],
    ['GET', STORE],
    ['GET', `${STORE}/`],
    ['GET', '/%61pi/stores/admin/workspace'],
    ['GET', `${CONSOLE_ROUTES.signIn}/../../stores/admin/workspace`],
    ['GET', '/api/unknown'],
  ];
  for (const [method, path] of routes) {
    const { status, body } = await ask(method, path, { headers: {} });
    expect([status, body.error?.code], path).toEqual([401, 'unauthenticated']);
  }
});

test.each([
  [WITH_KEY, 200],
  [{ Authorization: `EPI-Single ${KEY}` }, 200],
  [{ 'Ocp-Apim-Subscription-Key': KEY }, 200],
  [{ Authorization: `epi-single ${KEY}x` }, 401],
  [{ Authorization: `Bearer ${KEY}` }, 401],
  [{ 'Ocp-Apim-Subscription-Key': '' }, 401],
])('the key in %j gets %i', async (headers, status) => {
  const { ask } = await serveForTest();
  expect((await ask('GET', STORE, { headers })).status).toBe(status);
});

test.each([undefined, ''])('with the key %j set, no key is valid', async (apiKey) => {
  const { ask } = await serveForTest({ apiKey });
  for (const key of ['', 'undefined']) {
    expect((await ask('GET', STORE, { headers: { 'Ocp-Apim-Subscription-Key': key } })).status).toBe(401);
  }
});

test('the link gives a cookie that scripts cannot read, and that is good for this server alone', async () => {
  const [server, other] = [await serveForTest(), await serveForTest()];
  const { headers, Cookie } = await signIn(server);
  expect(headers.location).toBe('/');
  expect(headers['set-cookie'][0]).toMatch(/; HttpOnly; SameSite=Strict$/);
  expect((await server.ask('GET', STORE, { headers: { Cookie } })).status).toBe(200);
  expect((await other.ask('GET', STORE, { headers: { Cookie } })).status).toBe(401);
  expect((await signIn(other)).Cookie.split('=')[0]).not.toBe(Cookie.split('=')[0]);
});

test.each(['', '?token=', '?token=wrong', `?token=${encodeURIComponent(KEY)}`])(
  'sign-in with "%s" gives no cookie',
  async (query) => {
    const { ask } = await serveForTest();
    const { status, headers } = await ask('GET', CONSOLE_ROUTES.signIn + query, { headers: {} });
    expect([status, headers['set-cookie']]).toEqual([302, undefined]);
  },
);

test("a change with the cookie is taken only from the console's own page", async () => {
  const server = await serveForTest();
  const { Cookie } = await signIn(server);
  const own = { Cookie, 'X-Requested-With': 'Sitedeck', Origin: server.url, 'Sec-Fetch-Site': 'same-origin' };
  const rename = (headers) => server.ask('POST', CONSOLE_ROUTES.call, { headers, body: RENAME });
  for (const headers of [
    { Cookie },
    { ...own, Origin: 'https://other.example' },
    { ...own, Origin: 'null' },
    { ...own, Origin: 'http://127.0.0.1:1' },
    { ...own, 'Sec-Fetch-Site': 'same-site' },
    { ...WITH_KEY, 'Sec-Fetch-Site': 'cross-site' },
  ]) {
    expect((await rename(headers)).status, JSON.stringify(headers)).toBe(403);
  }
  expect(await nameOf(server)).not.toBe('Renamed');
  await rename(own);
  expect(await nameOf(server)).toBe('Renamed');
});

test('another site is given no leave to ask', async () => {
  const { ask } = await serveForTest();
  const { status, headers } = await ask('OPTIONS', STORE, {
    headers: { Origin: 'https://other.example', 'Access-Control-Request-Method': 'PUT' },
  });
  expect(status).toBe(403);
  expect(Object.keys(headers).filter((name) => name.startsWith('access-control'))).toEqual([]);
});

test.each([
  ['LOCALHOST:1234', 200],
  ['[::1]:1234', 200],
  ['other.example', 403],
  ['localhost.other.example', 403],
  ['127.0.0.1.other.example', 403],
])('the Host header %s gets %i, for the cookie and the page alike', async (Host, status) => {
  const server = await serveForTest();
  const Cookie = (await signIn(server)).Cookie.replace(
    /^sitedeck-\d+/,
    `sitedeck-${new URL(`http://${Host}`).port}`,
  );
  for (const path of [STORE, '/']) {
    expect((await server.ask('GET', path, { headers: { Cookie, Host } })).status, path).toBe(status);
  }
});

test('answers of the API, refusals too, are never cached or sniffed', async () => {
  const { ask } = await serveForTest();
  for (const headers of [WITH_KEY, {}]) {
    expect((await ask('GET', STORE, { headers })).headers).toMatchObject({
      'cache-control': 'no-store',
      'x-content-type-options': 'nosniff',
    });
  }
});
