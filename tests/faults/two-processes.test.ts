import { setTimeout } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { tempFile } from '../support/folders.ts';
import { answerOf, asProcess, serve, watched } from './support/launch.ts';
import { emptyStage, eventsCsv, eventsOf, fill, morePages, peopleCsv } from './support/stage.ts';
import { noteCount, rehearse } from './support/sweep.ts';

vi.mock('#core/workers/worker-thread.ts', () => import('./support/same-thread.ts'));

const until = (condition) => vi.waitUntil(condition, { timeout: 50_000, interval: 20 });

/** Starts a write in a process that stands still just before its first commit, with its locks held. */
async function holdUp({ stage, perform }) {
  const holder = watched(stage.workspace, { kind: 'commit', nth: 1, effect: 'pause' });
  const outcome = perform(holder.launch);
  await until(holder.hasStruck);
  return { ...holder, outcome };
}

test.for(['creation', 'migration', 'content import', 'profile import', 'tracking', 'move', 'update'])(
  'a process that waits for the lock goes on when the holder is killed during %s',
  async (name) => {
    const write = await rehearse(name);
    const holder = await holdUp(write);
    const waiter = watched(write.stage.workspace);
    const waiting = write.perform(waiter.launch);
    await until(() => waiter.steps().some(({ kind }) => kind === 'blocked'));
    holder.kill();

    expect((await holder.outcome).acknowledged).toBe(0);
    const outcome = await waiting;
    expect(outcome).toMatchObject({ acknowledged: write.states.length - 1, error: undefined });
    await write.expectWhole(outcome, name);
    noteCount('two processes, holder killed', name, 1);
  },
);

test.for(['content import', 'profile import', 'update', 'export', 'backup'])(
  'a start does not take the files of a living %s for abandoned',
  async (name) => {
    const write = await rehearse(name);
    const pages = await write.stage.run('content', 'list');
    const holder = await holdUp(write);
    expect(await write.stage.run('content', 'list')).toEqual(pages);
    holder.goOn();

    const outcome = await holder.outcome;
    expect(outcome).toMatchObject({ acknowledged: 1, error: undefined });
    await write.expectWhole(outcome, name);
    noteCount('two processes, holder lives', name, 1);
  },
);

test.for(['creation', 'migration'])('three processes race for the %s, and it happens once', async (name) => {
  const { stage, perform, expectWhole } = await rehearse(name);
  const outcomes = await Promise.all([1, 2, 3].map(() => perform(asProcess(stage.workspace))));
  expect(outcomes).toMatchObject(Array(3).fill({ acknowledged: 1, error: undefined }));
  await expectWhole(outcomes[0], name);
  noteCount('two processes, race', name, 1);
});

test('imports, a move and an install run while two servers track, and all of it is there', async () => {
  const { workspace, run } = await fill(emptyStage());
  const launch = asProcess(workspace);
  const servers = await Promise.all([serve(launch), serve(launch)]);
  const commands = [
    ['content', 'import', await morePages()],
    ['profiles', 'import', tempFile('people.csv', peopleCsv(100, 50))],
    ['events', 'import', tempFile('events.csv', eventsCsv(3).replaceAll('purchase', 'refund'))],
    ['content', 'move', '/en/about/team/', '--to', '/en/news/'],
    ['addons', 'install', 'Tool'],
  ];
  let isOver = false;
  let tracked = 0;
  const tracking = servers.map(async ({ post }, server) => {
    for (let n = 0; !isOver; n++, tracked++) {
      expect(await post('/api/v1.0/TrackBulk', eventsOf(`s${server}-${n}`))).toEqual({ accepted: 1 });
      await setTimeout(20);
    }
  });
  await Promise.all(commands.map((args) => answerOf(launch(...args)))).finally(() => (isOver = true));
  await Promise.all(tracking);

  await run('check');
  expect((await run('profiles', 'query')).total).toBe(6 + 50 + tracked);
  expect((await run('events', 'query', 'Events | take 100000')).total).toBe(2 + 3 + tracked);
  expect((await run('content', 'resolve', '/en/trails/huts/')).status).toBe(200);
  expect((await run('content', 'resolve', '/en/about/team/')).location).toBe('/en/news/team/');
  expect(await run('addons', 'list')).toMatchObject([{ id: 'Tool' }]);
  noteCount('two processes, race', 'everything', 1);
});
