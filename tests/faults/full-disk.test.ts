import { spawnSync } from 'node:child_process';
import { chmodSync, rmSync, statfsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { tempFile, tempFolder } from '../support/folders.ts';
import { answerOf, asProcess } from './support/launch.ts';
import { emptyStage, fill } from './support/stage.ts';
import { expectPlain, noteCount, orAll, rehearse, SWEEP, seeded } from './support/sweep.ts';
import { WRITES } from './support/writes.ts';

vi.mock('#core/workers/worker-thread.ts', () => import('./support/same-thread.ts'));

const kilobytes = (from, to) => Array.from({ length: (to - from) / 4 }, (_, n) => from + n * 4);

/** A program that lives on knows what came of its write, so a failure means that nothing did, or says otherwise. */
async function expectRefusedOrDone({ stage, states, expectWhole }, outcome, cause, label) {
  const isDone = outcome.acknowledged === states.length - 1;
  if (!isDone) expectPlain(outcome, cause, stage.root, label);
  // It may tell of what could not be done after the commit.
  rmSync(join(stage.workspace, 'sitedeck.log'), { force: true });
  await expectWhole(outcome, label, { mayBeAhead: /is not finished/.test(outcome.error?.message) });
  return isDone;
}

/** Runs Node through a line of the shell. */
function nodeAfter(line) {
  const script = tempFile('node', `#!/bin/sh\n${line}\nexec "${process.execPath}" "$@"\n`);
  chmodSync(script, 0o755);
  return script;
}

function stageOnSmallDisk(skip) {
  const root = tempFolder();
  const { status } = spawnSync('mount', ['-t', 'tmpfs', '-o', 'size=16m', 'tmpfs', root]);
  skip(status !== 0, 'this user may not mount a tmpfs');
  onTestFinished(() => void spawnSync('umount', ['-l', root]));
  const filler = join(root, 'filler');
  async function leaving(freeKb, run) {
    const { bavail, bsize } = statfsSync(root);
    writeFileSync(filler, Buffer.alloc(bavail * bsize - freeKb * 1024));
    return run().finally(() => rmSync(filler));
  }
  return { stage: emptyStage(root), leaving };
}

test.for(Object.keys(WRITES))('the disk fills at a seeded step of %s', SWEEP, async (name) => {
  const write = await rehearse(name);
  const { steps } = await write.attempt();
  const needSpace = steps.filter(({ kind }) => /^(statement|commit|make|write|sync|rename)$/.test(kind));
  const lastTurn = needSpace.findLast(({ kind }) => kind === 'commit' || kind === 'rename');
  const points = new Set([lastTurn, ...seeded(needSpace, `full ${name}`, 1)]);
  const ends = [];
  for (const point of points) {
    const outcome = await write.attempt({ ...point, effect: 'fill' });
    ends.push(await expectRefusedOrDone(write, outcome, /the disk is full/, outcome.label));
  }
  noteCount('injected full disk', name, `${ends.length} of ${needSpace.length}`);
});

const ON_SMALL_DISK = orAll('migration', 'content import', 'tracking', 'update', 'erasure', 'backup');

test.for(ON_SMALL_DISK)('a real disk has little room for %s', SWEEP, async (name, { skip }) => {
  const { stage, leaving } = stageOnSmallDisk(skip);
  const write = await rehearse(name, stage);
  // SQLite takes 64 KB just to open the two databases.
  const rooms = seeded(kilobytes(56, 160), `room ${name}`, 1);
  for (const room of rooms) {
    stage.reset();
    const outcome = await leaving(room, () => write.perform(asProcess(stage.workspace)));
    await expectRefusedOrDone(write, outcome, /the disk is (too )?full/, `${name}, ${room} KB free`);
  }
  noteCount('small disk', name, rooms.length);
});

test.for(['content import', 'tracking', 'migration'])(
  'a limit on the size of files stops %s',
  SWEEP,
  async (name, { skip }) => {
    skip(process.platform === 'win32', 'Windows has no such limit');
    const write = await rehearse(name);
    const { workspace, reset } = write.stage;
    const limits = seeded(kilobytes(32, 60), `limit ${name}`, 1);
    for (const limit of limits) {
      reset();
      const outcome = await write.perform(
        asProcess(workspace, { node: nodeAfter(`ulimit -f ${limit * 2}`) }),
      );
      const cause = /the disk (takes no more|could not be read or written)|allows no file to be so large/;
      expect(await expectRefusedOrDone(write, outcome, cause, `${name}, at most ${limit} KB`)).toBe(false);
    }
    noteCount('file size limit', name, limits.length);
  },
);

test('with no byte free, the data can be read, checked and backed up to another disk', async ({ skip }) => {
  const { stage, leaving } = stageOnSmallDisk(skip);
  const { workspace, run } = await fill(stage);
  const launch = asProcess(workspace);
  const [backup, restored] = [join(tempFolder(), 'backup.zip'), emptyStage()];
  const people = await run('profiles', 'query');
  await leaving(0, async () => {
    expect(await answerOf(launch('profiles', 'query'))).toEqual(people);
    await answerOf(launch('check'));
    await answerOf(launch('backup', backup));
    const { stdout } = await launch('content', 'move', '/en/about/', '--to', '/en/news/').ended;
    expect(JSON.parse(stdout).error.message).toBe(`Cannot write ${workspace}/site.db: the disk is full.`);
  });
  await restored.run('restore', backup);
  expect(await restored.run('profiles', 'query')).toEqual(people);
});

test('output that does not fit on its disk fails the command', async ({ skip }) => {
  skip(process.platform !== 'linux', 'only Linux has /dev/full');
  const launch = asProcess(emptyStage().workspace, { node: nodeAfter('exec >/dev/full') });
  expect(await launch('content', 'list').ended).toMatchObject({
    status: 1,
    stderr: 'Cannot write the output: the disk is full.\n',
  });
});
