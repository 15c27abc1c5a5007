import { expect, test } from 'vitest';
import { unwrap } from '#shared/channels/wire.ts';
import { CONSOLE_ROUTES } from '#shared/http.ts';
import { tempFolder } from '../../support/folders.ts';
import { clientFor, serveForTest } from '../http/support.ts';
import { eventsOf, launchApp } from './support.ts';

const SEGMENTS = '/api/stores/audience/segments';

async function launch(options) {
  const app = await launchApp(options);
  const call = async (channel, input) => unwrap(await app.bridge().send({ channel, input }));
  const status = async () => (await call('desktopApi.status')).items[0];
  async function address() {
    await expect.poll(async () => (await status()).url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
    return (await status()).url;
  }
  return { app, call, status, address };
}

const portOf = (url) => Number(new URL(url).port);
const expectClosed = (url) =>
  expect(clientFor(url).ask('GET', '/')).rejects.toMatchObject({ code: 'ECONNREFUSED' });

test('the API is off until it is switched on, and then serves only what keys guard', async () => {
  const { app, call, status, address } = await launch();
  expect((await call('desktopApi.get')).items).toEqual([{ id: 'current', enabled: false, port: 7433 }]);
  expect(await status()).toMatchObject({ url: null, problem: null });

  const events = eventsOf(app);
  await call('desktopApi.save', { enabled: true, port: 0 });
  const url = await address();
  expect(JSON.stringify(events)).toContain(url);

  const { key } = await call('keys.create', { name: 'Shop', rights: ['write'] });
  const { ask } = clientFor(url);
  const headers = { Authorization: `epi-single ${key}` };
  expect((await ask('GET', SEGMENTS, { headers })).status).toBe(200);
  expect((await ask('GET', '/api/v1.0/none', { headers })).body.error.code).toBe('404');
  for (const path of [SEGMENTS, '/api/v1.0/Profiles']) {
    expect((await ask('GET', path, { headers: {} })).status, path).toBe(401);
  }
  for (const path of ['/', '/index.html', ...Object.values(CONSOLE_ROUTES)]) {
    for (const method of ['GET', 'POST'])
      expect((await ask(method, path, { headers })).status, path).toBe(404);
  }

  await call('desktopApi.save', { enabled: false });
  await expect.poll(status).toMatchObject({ url: null, problem: null });
  await expectClosed(url);
});

test('it stops on quit, and starts again with that workspace alone', async () => {
  const home = tempFolder();
  const first = await launch({ home });
  await first.call('desktopApi.save', { enabled: true, port: 0 });
  const url = await first.address();
  await first.app.close();
  await expectClosed(url);

  await (await launch({ home })).address();
  const other = await launch({ home, args: [`--workspace=${tempFolder()}`] });
  expect((await other.status()).url).toBeNull();
});

test('a port in use is explained, and taken once it is free', async () => {
  const rival = await serveForTest();
  const port = portOf(rival.url);
  const { call, status, address } = await launch();
  await call('desktopApi.save', { enabled: true, port: 0 });
  const earlier = await address();

  await call('desktopApi.save', { port });
  await expect.poll(status).toMatchObject({
    url: null,
    problem: { code: 'busy', message: `Another program is listening on 127.0.0.1, port ${port}.` },
  });
  await expectClosed(earlier);

  await rival.close();
  await call('desktopApi.save', { enabled: true });
  await expect.poll(status).toMatchObject({ url: rival.url, problem: null });
});

test('quick changes end as the last one says', async () => {
  const { call, status, address } = await launch();
  await call('desktopApi.save', { enabled: true, port: 0 });
  const port = portOf(await address());
  await Promise.all([false, true, false, true].map((enabled) => call('desktopApi.save', { enabled, port })));
  await expect.poll(status).toMatchObject({ url: `http://127.0.0.1:${port}`, problem: null });
});
