import { execFileSync, spawnSync } from 'node:child_process';
import { join, resolve } from 'node:path';
import { beforeEach, expect, test, vi } from 'vitest';
import { snapshotFolder, tempFile, tempFolder } from '../support/folders.ts';
import { answerOf, asProcess, serve } from './support/launch.ts';
import { emptyStage, fill, peopleCsv } from './support/stage.ts';
import { expectPlain, noteCount, rehearse } from './support/sweep.ts';
import { WRITES } from './support/writes.ts';

vi.mock('#core/workers/worker-thread.ts', () => import('./support/same-thread.ts'));

/** Modes do not bind root, so root's tests run the program as "nobody". */
const USER = process.getuid?.() === 0 ? { uid: 65_534, gid: 65_534 } : {};
const REFUSAL = /it is read-only|the system denies access/;

const chmod = (mode, path) => execFileSync('chmod', ['-R', mode, path]);
let temp = '';

beforeEach(({ skip }) => {
  skip(process.platform === 'win32', 'Windows has no modes');
  const readsProgram = ['-e', 'fs.accessSync(process.argv[1], 4)', resolve('bin/sitedeck.js')];
  skip(spawnSync(process.execPath, readsProgram, USER).status !== 0, 'another user cannot run this checkout');
  temp = tempFolder();
  vi.stubEnv('TMPDIR', temp);
  return () => vi.unstubAllEnvs();
});

/** The program may write anywhere in the test's folder but here. */
async function whileReadOnly(path, run) {
  chmod('a+rwX', temp);
  chmod('a-w', path);
  try {
    return await run();
  } finally {
    chmod('u+w', path);
  }
}

test.for(Object.keys(WRITES))('a read-only folder refuses %s, and stays as it was', async (name) => {
  const { stage, perform, expectWhole } = await rehearse(name);
  const before = snapshotFolder(stage.root);
  const outcome = await whileReadOnly(stage.root, () => perform(asProcess(stage.workspace, USER)));
  expectPlain(outcome, REFUSAL, stage.root, name);
  expect(snapshotFolder(stage.root)).toEqual(before);
  await expectWhole(outcome, name, { mayBeAhead: false });
  noteCount('read-only', name, 1);
});

test.for([
  ['content import', 'blobs'],
  ['update', 'site/bin'],
  ['move', 'site.db'],
])('%s is refused when only %s is read-only', async ([name, part]) => {
  const { stage, perform, expectWhole } = await rehearse(name);
  const path = join(stage.workspace, part);
  const outcome = await whileReadOnly(path, () => perform(asProcess(stage.workspace, USER)));
  expectPlain(outcome, REFUSAL, path, name);
  await expectWhole(outcome, name, { mayBeAhead: false });
  noteCount('read-only', `${name}, ${part}`, 1);
});

test('a read-only workspace can be read, checked, exported and backed up to elsewhere', async () => {
  const { workspace, run } = await fill(emptyStage());
  await run('addons', 'install', 'Tool');
  const [elsewhere, restored] = [tempFolder(), emptyStage()];
  const questions = ['content list', 'profiles query', 'addons list'].map((each) => each.split(' '));
  const askAll = (ask) => Promise.all(questions.map((question) => ask(...question)));
  const answers = await askAll(run);
  const ask = (...args) => answerOf(asProcess(workspace, USER)(...args));
  await whileReadOnly(workspace, async () => {
    expect(await askAll(ask)).toEqual(answers);
    await ask('check');
    expect((await ask('content', 'export', join(elsewhere, 'site.episerverdata'))).items).toBeGreaterThan(5);
    await ask('backup', join(elsewhere, 'backup.zip'));
  });
  await restored.run('restore', join(elsewhere, 'backup.zip'));
  expect(await askAll(restored.run)).toEqual(answers);
});

test('a reader without a lock stops answering once someone else has written', async () => {
  const { workspace, run } = await fill(emptyStage());
  const ask = ({ post }) => post('/api/console/call', { channel: 'profiles.query', input: {} });
  const server = await whileReadOnly(workspace, async () => {
    const started = await serve(asProcess(workspace, USER));
    expect((await ask(started)).value.total).toBe(6);
    return started;
  });
  await run('profiles', 'import', tempFile('more.csv', peopleCsv(6, 1)));
  expect((await ask(server)).error.message).toContain('audience.db has changed since it was opened');
});
