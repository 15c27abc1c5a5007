import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { NOW } from '../support/core.ts';
import { EDITOR, openRig, until } from './support/rig.ts';

test('a job is listed with its progress, for its own user only, until it ends', async () => {
  const { startLongJob, jobs, listen, rows } = await openRig();
  const [own, other] = [listen(), listen(EDITOR)];
  const { reply, letFinish } = await startLongJob();
  await until(() => own.some(({ item }) => item?.progress?.done > 0));
  expect(await jobs()).toMatchObject([{ id: 'long', channel: 'probe.job', user: 'ada', startedAt: NOW }]);
  expect([await jobs(EDITOR), other, rows()]).toEqual([[], [], []]);

  letFinish();
  await reply;
  expect(own).toContainEqual({ store: 'sitedeck.jobs', op: 'remove', id: 'long' });
  expect([await jobs(), rows()]).toEqual([[], ['long']]);
});

test('cancelling stops a worker that never yields, and rolls back', async () => {
  const { startLongJob, send, rows, trace } = await openRig();
  const { reply } = await startLongJob();
  const cancel = async (options) => (await send('jobs.cancel', { id: 'long' }, options)).value.found;
  expect(await cancel({ as: EDITOR })).toBe(false);
  expect(await cancel()).toBe(true);
  expect((await reply).error.code).toBe('cancelled');
  expect([rows(), trace()]).toEqual([[], ['undo second', 'undo first']]);
  expect(await cancel()).toBe(false);
});

test('a write waiting for its turn can be cancelled, and those behind it still wait', async () => {
  const { startLongJob, send, rows } = await openRig();
  const { letFinish } = await startLongJob();
  const second = send('probe.job', { row: 'second' }, { id: 'second' });
  const third = send('probe.write', { row: 'third' });
  await send('jobs.cancel', { id: 'second' });
  expect((await second).error.code).toBe('cancelled');
  letFinish();
  await third;
  expect(rows()).toEqual(['long', 'third']);
});

test('a long write to the audience blocks neither an editor nor a query', async () => {
  const { startLongJob, send, jobs } = await openRig();
  await startLongJob('probe.audienceJob');
  expect([(await send('probe.write')).ok, (await send('probe.query')).ok]).toEqual([true, true]);
  expect(await jobs()).toHaveLength(1);
});

test('an id cannot be used by two calls at once', async () => {
  const { startLongJob, send } = await openRig();
  await startLongJob();
  expect((await send('probe.query', {}, { id: 'long' })).error.code).toBe('conflict');
});

test('a crashed job is reported and logged, commits nothing and frees the database', async () => {
  const { send, rows, logged, jobs } = await openRig();
  expect((await send('probe.job', { ending: 'crash' })).error).toEqual({
    code: 'internal',
    message: expect.stringContaining('The worker for probe.job stopped unexpectedly'),
  });
  await send('probe.write', { row: 'after' });
  expect([rows(), await jobs(), logged.length]).toEqual([['after'], [], 1]);
});

test('queries share one worker, which is replaced after a crash', async () => {
  const { send } = await openRig();
  const thread = async () => (await send('probe.query')).value.threadId;
  const first = await thread();
  expect(await thread()).toBe(first);
  expect((await send('probe.query', { ending: 'crash' })).error.code).toBe('internal');
  expect(await thread()).toBeGreaterThan(first);
});

test('a query can be cancelled, though it is not listed', async () => {
  const { send, jobs } = await openRig();
  const reply = send('probe.query', { ending: 'wait' }, { id: 'slow' });
  expect(await jobs()).toEqual([]);
  await send('jobs.cancel', { id: 'slow' });
  expect((await reply).error.code).toBe('cancelled');
});

test('closing cancels what runs, and leaves no connection open', async () => {
  const { startLongJob, send, dispatcher, folder } = await openRig();
  await send('probe.query');
  const { reply } = await startLongJob();
  await dispatcher.close();
  expect((await reply).error.code).toBe('cancelled');
  expect(readdirSync(folder).filter((name) => name.endsWith('-wal'))).toEqual([]);
  expect((await openRig(folder)).rows()).toEqual([]);
});
