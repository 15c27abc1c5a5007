import { cpSync, globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { writeFiles } from '../../addons/support.ts';
import { unpackFixture } from '../../support/fixtures.ts';
import { tempFile, tempFolder } from '../../support/folders.ts';
import { serve } from './launch.ts';
import { emptyStage, eventsCsv, eventsOf, fill, morePages, packed, peopleCsv } from './stage.ts';
import { databasesOf, stateOf } from './state.ts';

/**
 * Each kind of write prepares a stage, and answers with its `parts` and how to `perform` some of
 * them. That tells how many were acknowledged, and the error, if the program lived to give one.
 */
function command(prepare, ...earlier) {
  return async (stage) => {
    await fill(stage);
    for (const args of earlier) await stage.run(...args);
    const args = Array.isArray(prepare) ? prepare : await prepare(stage);
    return { parts: [args], perform: performCommand };
  };
}

async function performCommand(launch, [args]) {
  const { stdout, stderr } = await launch(...args).ended;
  const { error } = JSON.parse(stdout || '{}');
  return { acknowledged: stdout && !error ? 1 : 0, error, stderr };
}

async function track(launch, batches) {
  const { post, stop } = await serve(launch);
  let acknowledged = 0;
  let answer = null;
  for (const batch of batches) {
    answer = await post('/api/v1.0/TrackBulk', batch);
    if (!answer?.accepted) break;
    acknowledged++;
  }
  return { acknowledged, error: answer?.error, stderr: (await stop()).stderr };
}

const INSTALL = ['addons', 'install', 'Tool@1'];
const UPDATE = ['addons', 'update'];

/** Any command creates or upgrades a workspace, and so does reopening it. */
const OPENING = { parts: [['content', 'list']], perform: performCommand };

/** What a backup holds, told by restoring it. */
async function databasesIn(backup) {
  const { workspace, run } = emptyStage();
  await run('restore', backup);
  return databasesOf(workspace);
}

async function migration({ workspace }) {
  cpSync(await unpackFixture('format-1'), workspace, { recursive: true });
  const old = databasesOf(workspace);
  return {
    ...OPENING,
    beforeReopening(upgraded, label) {
      for (const [name, digests] of Object.entries(databasesOf(workspace)))
        expect([old[name], upgraded[name]], `${label}: ${name}.db`).toContainEqual(digests);
    },
    async afterwards(label) {
      const backups = globSync('backups/*.zip', { cwd: workspace });
      expect(backups, label).toHaveLength(1);
      expect(await databasesIn(join(workspace, backups[0])), label).toEqual(old);
    },
  };
}

const LAST_BACKUP = 'workspace/backups/last-backup.txt';
const ERASED = 'p2@post.example';

async function erasure(stage) {
  const write = await command(['profiles', 'erase', ERASED, '--yes'])(stage);
  writeFiles(stage.workspace, { 'cache/transfers/upload': peopleCsv(0, 6) });
  function afterwards(label) {
    const files = globSync(join(stage.workspace, '**'), { withFileTypes: true }).filter((each) =>
      each.isFile(),
    );
    const holders = files.filter(({ parentPath, name }) =>
      readFileSync(join(parentPath, name)).includes(ERASED),
    );
    expect(holders, label).toEqual([]);
  }
  return { ...write, afterwards };
}

/** The audit log may tell of a file that never arrived, and the time of a backup is noted only after it has. */
function handingOut(name, ...words) {
  return async (stage) => ({
    ...(await command([...words, join(stage.root, name)], INSTALL)(stage)),
    observe() {
      const state = stateOf(stage);
      if (state.files[LAST_BACKUP]) expect(state.files[name]).toBeDefined();
      delete state.files[LAST_BACKUP];
      delete state.site.audit_log;
      return state;
    },
  });
}

async function backup(stage) {
  const file = join(stage.root, 'backup.zip');
  const write = await handingOut('backup.zip', 'backup')(stage);
  const { audience, site } = databasesOf(stage.workspace);
  // The restore adds to the audit log.
  const held = { audience, site: { ...site, audit_log: expect.any(String) } };
  return {
    ...write,
    afterwards: async (label) => expect(await databasesIn(file), label).toMatchObject(held),
  };
}

/** Over a workspace that has changed since in both databases, its media and its site. */
async function restore({ run }) {
  const file = join(tempFolder(), 'backup.zip');
  await run('backup', file);
  await run('content', 'import', await morePages());
  await run('profiles', 'import', tempFile('later.csv', peopleCsv(20, 2)));
  await run(...INSTALL);
  return ['restore', file];
}

export const WRITES = {
  creation: () => OPENING,
  migration,
  'content import': command(async () => ['content', 'import', await morePages()]),
  'profile import': command(() => ['profiles', 'import', packed('people.csv', peopleCsv(3, 12))]),
  'event import': command(() => ['events', 'import', tempFile('events.csv', eventsCsv(12))]),
  async tracking(stage) {
    await fill(stage);
    return { parts: [eventsOf('d1', 'new-1', 'new-2'), eventsOf('d2', 'new-3')], perform: track };
  },
  move: command(['content', 'move', '/en/about/', '--to', '/en/news/']),
  install: command(INSTALL),
  update: command(UPDATE, INSTALL),
  removal: command(['addons', 'remove', 'Tool'], INSTALL),
  rollback: command(['addons', 'rollback'], INSTALL, UPDATE),
  erasure,
  backup,
  restore: command(restore),
  export: handingOut('site.episerverdata', 'content', 'export'),
};
