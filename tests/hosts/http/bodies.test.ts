import { existsSync, mkdirSync, readdirSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { CONSOLE_ROUTES } from '#shared/http.ts';
import { serveForTest, WITH_KEY } from './support.ts';

const MB = 2 ** 20;
const STORE = '/api/stores/audience/segments';

test.each([
  [CONSOLE_ROUTES.call, '', 'is not JSON'],
  [CONSOLE_ROUTES.call, '{"channel":', 'is not JSON'],
  [STORE, '[]', 'must be a JSON object'],
])('%s refuses the body %j', async (path, body, message) => {
  const { ask } = await serveForTest();
  expect(await ask('POST', path, { body })).toMatchObject({
    status: 400,
    body: { error: { code: 'invalid-input', message: expect.stringContaining(message) } },
  });
});

test.each([
  [CONSOLE_ROUTES.call, 8 * MB],
  [STORE, 8 * MB],
  [CONSOLE_ROUTES.uploads, 4096 * MB],
])('%s refuses a stated length above %i without waiting for the body', async (path, limit) => {
  const { begin, answerTo } = await serveForTest();
  const outgoing = begin('POST', path, { ...WITH_KEY, 'Content-Length': limit + 1 });
  outgoing.flushHeaders();
  expect(await answerTo(outgoing)).toMatchObject({ status: 413, body: { error: { code: 'too-large' } } });
  outgoing.destroy();
});

test('a JSON body of no stated length is read, and cut off at the limit too', async () => {
  const { begin, answerTo } = await serveForTest();
  const small = begin('POST', CONSOLE_ROUTES.call);
  small.write('{"channel":');
  expect((await answerTo(small.end('"jobs.list"}'))).body.ok).toBe(true);

  const outgoing = begin('POST', CONSOLE_ROUTES.call);
  outgoing.write(' '.repeat(8 * MB + 1));
  expect((await answerTo(outgoing)).status).toBe(413);
  outgoing.destroy();
});

test('an upload that breaks off leaves no file, and is not logged as a fault', async () => {
  const { begin, core, close } = await serveForTest();
  const { transfers: uploads, log } = core.workspace.paths;
  const countIs = (count) =>
    vi.waitUntil(() => existsSync(uploads) && readdirSync(uploads).length === count, 30_000);
  const outgoing = begin('POST', CONSOLE_ROUTES.uploads).on('error', () => {});
  outgoing.write('Email\n');
  await countIs(1);
  outgoing.destroy();
  await countIs(0);
  await close();
  expect(existsSync(log)).toBe(false);
});

test("stopping removes its uploads and abandoned ones, but not another server's", async () => {
  const { ask, core, close } = await serveForTest();
  const { transfers: uploads } = core.workspace.paths;
  mkdirSync(uploads, { recursive: true });
  for (const name of ['abandoned', 'in use']) writeFileSync(join(uploads, name), 'x');
  utimesSync(join(uploads, 'abandoned'), 0, 0);
  const { body } = await ask('POST', CONSOLE_ROUTES.uploads, { body: 'x' });
  expect(readdirSync(uploads)).toContainEqual(expect.stringContaining(body.value));
  await close();
  expect(readdirSync(uploads)).toEqual(['in use']);
});
