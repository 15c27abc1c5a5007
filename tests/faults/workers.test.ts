import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { connect } from '#core/database/database.ts';
import { serve, watched } from './support/launch.ts';
import { emptyStage, eventsOf, fill, morePages, packed, peopleCsv } from './support/stage.ts';
import { stateOf } from './support/state.ts';
import { noteCount } from './support/sweep.ts';

vi.mock('#core/workers/worker-thread.ts', () => import('./support/same-thread.ts'));

const CRASHES = [
  { effect: 'throw', told: 'fault of its own', logged: 'a bug' },
  { effect: 'exit', told: 'stopped unexpectedly', logged: 'with status 1' },
  { effect: 'exhaust', told: 'ran out of memory', logged: 'ERR_WORKER_OUT_OF_MEMORY' },
];

/** Each dies with its work half done, on disk too where it has files. */
const WORKERS = {
  'a content import': async () => ({
    at: { kind: 'commit', nth: 1 },
    call: { channel: 'content.import', input: { file: { path: await morePages() } } },
  }),
  'a profile import': () => ({
    at: { kind: 'statement', nth: 8 },
    call: { channel: 'profiles.import', input: { files: [{ path: packed('a.csv', peopleCsv(3, 12)) }] } },
  }),
  'an install': () => ({
    at: { kind: 'commit', nth: 1 },
    call: { channel: 'addons.install', input: { packages: ['Tool'] } },
  }),
  'the writer': () => ({
    at: { kind: 'commit', nth: 1 },
    call: {
      channel: 'api.events.track',
      input: { events: eventsOf('d1', 'new').map((each) => JSON.stringify(each)) },
    },
  }),
  'a query': () => ({
    at: { kind: 'read', nth: 1, from: 'profiles' },
    call: { channel: 'profiles.query', input: {} },
  }),
};

async function serveUntilCrash({ workspace }, fault) {
  const { launch, hasStruck } = watched(workspace, fault);
  const { post, stop } = await serve(launch);
  const log = join(workspace, 'sitedeck.log');
  function takeLog() {
    const text = readFileSync(log, 'utf8');
    rmSync(log);
    return text;
  }
  return { send: (call) => post('/api/console/call', call), stop, hasStruck, takeLog };
}

describe.each(CRASHES)('a worker crashes by $effect', ({ effect, told, logged }) => {
  test.for(Object.keys(WORKERS))('%s fails, is put back at once, and works the next time', async (name) => {
    const stage = await fill(emptyStage());
    const { at, call } = await WORKERS[name]();
    const before = stateOf(stage);
    const { send, stop, takeLog } = await serveUntilCrash(stage, { ...at, effect });

    expect((await send(call)).error).toEqual({ code: 'internal', message: expect.stringContaining(told) });
    expect(takeLog()).toContain(logged);
    // Nothing has opened the workspace since, so it is the running server that has cleared up.
    expect(stateOf(stage)).toEqual(before);
    expect(await send(call)).toMatchObject({ ok: true });
    expect(await stop()).toMatchObject({ status: 0 });
    await stage.run('check');
    noteCount('crashed worker', name, 1);
  });

  test('the memory worker is stood in for by SQL, and answers again afterwards', async () => {
    const stage = await fill(emptyStage());
    const db = connect(join(stage.workspace, 'audience.db'));
    // It serves only a large audience, which is told by the highest id.
    db.exec(`UPDATE sqlite_sequence SET seq = 60000 WHERE name = 'events'`).close();
    const fault = { kind: 'read', nth: 1, from: 'profiles', inMemory: true, effect };
    const { send, hasStruck, takeLog } = await serveUntilCrash(stage, fault);
    const count = async () => (await send({ channel: 'profiles.query', input: {} })).value.total;
    const patiently = { timeout: 30_000 };

    await vi.waitUntil(async () => (await count()) === 6 && hasStruck(), patiently);
    await vi.waitFor(() => expect(takeLog()).toContain(logged), patiently);
    await vi.waitFor(async () => {
      expect(await count()).toBe(6);
      expect((await send({ channel: 'profiles.memory' })).value.bytes).toBeGreaterThan(0);
    }, patiently);
    noteCount('crashed worker', 'the memory worker', 1);
  });
});
