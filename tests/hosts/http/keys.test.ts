import { expect, onTestFinished, test, vi } from 'vitest';
import { revisionOf } from '#core/database/revision.ts';
import { cliFor } from '../../support/cli.ts';
import { NOW, openTestCore } from '../../support/core.ts';
import { serveForTest, WITH_KEY, withNewKey } from './support.ts';

const SEGMENTS = '/api/stores/audience/segments';

const lastUse = async (core) => (await core.call('keys.list', {})).items[0].lastUsedAt;

test('a key made or revoked elsewhere counts from the very next request', async () => {
  const { ask, core } = await serveForTest();
  const sitedeck = cliFor(core.workspace.paths.root);
  const { stdout } = await sitedeck('keys', 'create', 'Shop', '--rights', 'read');
  const headers = { 'Ocp-Apim-Subscription-Key': stdout.trim() };
  expect((await ask('GET', SEGMENTS, { headers })).status).toBe(200);
  await sitedeck('keys', 'revoke', 'Shop');
  expect((await ask('GET', SEGMENTS, { headers })).status).toBe(401);
});

test('what is stored of a key does not get anyone in', async () => {
  const { ask, core } = await serveForTest();
  await withNewKey(core, 'read');
  for (const stored of core.workspace.site
    .prepare('SELECT id, name, prefix, hash FROM api_keys')
    .raw()
    .get()) {
    expect((await ask('GET', SEGMENTS, { headers: { 'Ocp-Apim-Subscription-Key': stored } })).status).toBe(
      401,
    );
  }
});

test('the use of a key is written once a minute, not once a request', async () => {
  vi.useFakeTimers({ toFake: ['performance'] });
  onTestFinished(() => vi.useRealTimers());
  const { ask, core } = await serveForTest();
  const headers = await withNewKey(core, 'read');
  const start = revisionOf(core.workspace.site);
  async function writesAfterRequests() {
    for (let request = 0; request < 10; request++) await ask('GET', '/api/v1.0/none', { headers });
    return revisionOf(core.workspace.site) - start;
  }
  expect(await lastUse(core)).toBeNull();
  expect(await writesAfterRequests()).toBe(1);
  expect(await lastUse(core)).toBe(NOW);
  vi.advanceTimersByTime(60_000);
  expect(await writesAfterRequests()).toBe(2);
});

test('a request does not wait for another process that is writing to site.db', async () => {
  const { ask, core } = await serveForTest();
  const headers = await withNewKey(core, 'read');
  const { site } = (await openTestCore({ folder: core.workspace.paths.root })).workspace;
  site.exec('BEGIN IMMEDIATE');
  expect((await ask('GET', SEGMENTS, { headers })).status).toBe(200);
  site.exec('ROLLBACK');
  await expect.poll(() => lastUse(core)).toBe(NOW);
});

test('a key lets a program use any host name for the stores, but opens neither the page nor sign-in', async () => {
  const { ask, url, consoleUrl } = await serveForTest();
  const Host = 'sitedeck.fjallvind.example';
  const statusOf = async (path, key) => (await ask('GET', path, { headers: { ...key, Host } })).status;
  expect(await statusOf(SEGMENTS, WITH_KEY)).toBe(200);
  expect(await statusOf(SEGMENTS, { 'Ocp-Apim-Subscription-Key': '' })).toBe(401);
  expect(await statusOf('/', WITH_KEY)).toBe(403);
  expect(await statusOf(consoleUrl.slice(url.length), WITH_KEY)).toBe(403);
});

test('a wrong key does not fall back on the cookie', async () => {
  const { ask, url, consoleUrl } = await serveForTest();
  const signedIn = await ask('GET', consoleUrl.slice(url.length), { headers: {} });
  const Cookie = signedIn.headers['set-cookie'][0].split(';')[0];
  for (const key of ['', 'wrong']) {
    const headers = { Cookie, 'Ocp-Apim-Subscription-Key': key };
    expect((await ask('GET', SEGMENTS, { headers })).status).toBe(401);
  }
});
