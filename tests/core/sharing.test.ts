import { expect, test, vi } from 'vitest';
import { retryWhileBusy } from '#core/database/write-lock.ts';
import { runBuiltCli } from '../support/built-cli.ts';
import { openTestCore } from '../support/core.ts';
import { tempFile, tempFolder } from '../support/folders.ts';
import { openRig, until } from './support/rig.ts';

const reloaded = (changes) => changes.filter(({ op }) => op === 'reload').map(({ store }) => store);
const importOf = (name) => [
  'profiles',
  'import',
  tempFile('people.csv', `Name,Email\n${name},${name}@post.example\n`),
];

test("a console hears of another process's write, for the stores of that database", async () => {
  const { folder, listen } = await openRig();
  const heard = listen();
  expect((await runBuiltCli([...importOf('ida'), '-w', folder])).status).toBe(0);
  await until(() => heard.length > 0);
  expect(reloaded(heard)).toContain('sitedeck.profiles');
  expect(reloaded(heard)).not.toContain('epi.cms.contentdata');
});

test('its own writes are not taken for outside ones, nor do they hide one', async () => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  const here = await openRig();
  const there = await openRig(here.folder);
  const heard = here.listen();
  await here.send('probe.job');
  vi.advanceTimersByTime(5000);
  vi.useRealTimers();
  expect(reloaded(heard)).not.toContain('epi.cms.contentdata');
  await there.send('probe.write');
  await here.send('probe.write');
  expect(reloaded(heard)).toContain('epi.cms.contentdata');
});

test("a write waits for another's lock, and reading goes on meanwhile", async () => {
  const here = await openRig();
  const there = await openRig(here.folder);
  const { letFinish } = await there.startLongJob();
  const patient = here.send('probe.write', { row: 'patient' });
  expect((await here.send('workspace.usage')).ok).toBe(true);
  letFinish();
  await patient;
  expect(here.rows()).toEqual(['long', 'patient']);
});

test('the wait for a lock can be cancelled, and ends with a clear error', async () => {
  const { folder, send, workspace } = await openRig();
  await (await openRig(folder)).startLongJob();
  const waiting = send('probe.write', {}, { id: 'waiting' });
  await send('workspace.usage');
  await send('jobs.cancel', { id: 'waiting' });
  expect((await waiting).error.code).toBe('cancelled');
  await expect(
    retryWhileBusy(workspace.site, () => workspace.site.exec('BEGIN IMMEDIATE'), 0),
  ).rejects.toMatchObject({
    code: 'busy',
    message: expect.stringContaining('site.db'),
  });
});

test('processes that create one workspace at once all succeed', async () => {
  const folder = tempFolder();
  const runs = await Promise.all(
    ['ida', 'bo', 'li', 'per'].map((name) => runBuiltCli([...importOf(name), '-w', folder])),
  );
  expect(runs.map(({ status, stderr }) => [status, stderr])).toEqual(Array(4).fill([0, '']));
  const { call, workspace } = await openTestCore({ folder });
  expect((await call('profiles.query', {})).total).toBe(4);
  expect(workspace.site.prepare('SELECT count(*) FROM users').pluck().get()).toBe(1);
});
