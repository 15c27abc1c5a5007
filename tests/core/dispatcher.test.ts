import { describe, expect, test } from 'vitest';
import { dumpDatabase, NOW } from '../support/core.ts';
import { ADMIN, EDITOR, MARKETER, openRig } from './support/rig.ts';

describe('admitting a call', () => {
  test.each([
    [null, 'invalid-input', /expected object/],
    [{ channel: 5 }, 'invalid-input', /^channel: /],
    [{ channel: 'probe.write', dryRun: 'yes' }, 'invalid-input', /^dryRun: /],
    [{ channel: 'nothing' }, 'not-found', /no channel "nothing"/],
    [{ channel: 'constructor' }, 'not-found', /no channel/],
    [{ channel: 'probe.write', input: { row: 1, ending: [] } }, 'invalid-input', /^row: .*; ending: /],
  ])('refuses %j', async (request, code, message) => {
    const { dispatcher, rows, logged } = await openRig();
    expect(await dispatcher.dispatch(request, ADMIN)).toMatchObject({
      ok: false,
      error: { code, message: expect.stringMatching(message) },
    });
    expect([rows(), logged]).toEqual([[], []]);
  });

  test('refuses input nested too deep, before a schema recurses into it', async () => {
    const { send } = await openRig();
    const nested = (depth) => JSON.parse(`${'['.repeat(depth)}${']'.repeat(depth)}`);
    expect((await send('probe.write', { extra: nested(100) })).ok).toBe(true);
    expect((await send('probe.write', { extra: nested(100_000) })).error.code).toBe('too-large');
  });

  test('checks the permission before it says anything about the input', async () => {
    const { send, rows } = await openRig();
    expect((await send('probe.write', { row: 1 }, { as: MARKETER })).error).toEqual({
      code: 'forbidden',
      message: 'max lacks the permission "content.write".',
    });
    expect((await send('probe.write', undefined, { as: EDITOR })).ok).toBe(true);
    expect(rows()).toEqual(['row']);
  });

  test('refuses everything once it is closing', async () => {
    const { send, dispatcher } = await openRig();
    await dispatcher.close();
    expect((await send('jobs.list')).error.code).toBe('unavailable');
  });
});

describe.each([
  ['on the main thread', 'probe.write', true],
  ['as a job', 'probe.job', false],
])('a write %s', (_, channel, isMainThread) => {
  const withoutJobs = (changes) => changes.filter(({ store }) => store !== 'sitedeck.jobs');

  test('commits, and announces what it said and a reload of what it left unsaid', async () => {
    const { send, rows, listen, trace } = await openRig();
    const heard = listen();
    const reply = await send(channel, { row: 'a' });
    expect(reply.value).toMatchObject({ isMainThread, now: NOW });
    expect(reply.changes).toEqual([
      { store: 'epi.cms.category', op: 'remove', id: 'a' },
      { store: 'sitedeck.workspace.usage', op: 'reload' },
    ]);
    expect(withoutJobs(heard)).toEqual(reply.changes);
    expect([rows(), trace()]).toEqual([['a'], ['finish']]);
  });

  test.each([
    [
      { ending: 'refuse' },
      false,
      { error: { code: 'conflict', message: 'Refused.', details: { why: 'asked to' } } },
    ],
    [{ ending: 'fault' }, false, { error: { code: 'internal', message: expect.stringContaining('a bug') } }],
    [
      { ending: 'fillDisk' },
      false,
      { error: { code: 'storage', message: 'Cannot use blob: the disk is full.' } },
    ],
    [{}, true, { ok: true, value: { now: NOW }, changes: [] }],
  ])('leaves no trace with %j and dry run %s', async (input, dryRun, expected) => {
    const { send, workspace, listen, trace } = await openRig();
    const [before, heard] = [dumpDatabase(workspace.site), listen()];
    expect(await send(channel, input, { dryRun })).toMatchObject(expected);
    expect(dumpDatabase(workspace.site)).toEqual(before);
    expect([withoutJobs(heard), trace()]).toEqual([[], ['undo second', 'undo first']]);
    expect((await send(channel)).ok).toBe(true);
  });
});

test('only what was not foreseen is logged', async () => {
  const { send, logged } = await openRig();
  for (const ending of ['refuse', 'fillDisk', 'fault']) await send('probe.write', { ending });
  expect(logged).toEqual([new TypeError('a bug')]);
});

test('nobody hears of a store that they may not read', async () => {
  const { send, listen } = await openRig();
  const [editor, marketer] = [listen(EDITOR), listen(MARKETER)];
  const { changes } = await send('probe.write', {}, { as: EDITOR });
  expect(changes.map(({ store }) => store)).toEqual(['epi.cms.category']);
  expect([editor, marketer]).toEqual([changes, []]);
});

test('writes sent at once take their turns in order, whatever fails among them', async () => {
  const { send, rows } = await openRig();
  await Promise.all([
    send('probe.job', { row: 'a' }),
    send('probe.write', { row: 'b' }),
    send('probe.write', { row: 'c', ending: 'refuse' }),
    send('probe.write', { row: 'd' }),
  ]);
  expect(rows()).toEqual(['a', 'b', 'd']);
});
