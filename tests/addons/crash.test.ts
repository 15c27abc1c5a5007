import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { recoverAll } from '../../electron/addons/installer/transaction/recovery.ts';
import { currentSite } from '../../electron/addons/site/location.ts';
import { openTestCore } from '../support/core.ts';
import { snapshotFolder, tempFolder } from '../support/folders.ts';
import { callerOn, siteHere } from './site-here.ts';
import { oldSiteFiles, writeFiles } from './support.ts';

const disk = vi.hoisted(() => ({ stopsIn: 0, hasStopped: false, code: null, staysDown: false }));

// A disk that fails one chosen operation or, like that of a dead process, does nothing from then on.
vi.mock('node:fs', async (original) => {
  const real = await original();
  const failing =
    (name) =>
    (...args) => {
      if (name === 'openSync' && args[1] === 'r') return real.openSync(...args);
      if (--disk.stopsIn === 0 || (disk.hasStopped && disk.staysDown)) {
        disk.hasStopped = true;
        throw Object.assign(new Error(name), { code: disk.code });
      }
      return real[name](...args);
    };
  const writes = ['mkdirSync', 'openSync', 'writeFileSync', 'chmodSync', 'renameSync', 'rmSync', 'rmdirSync'];
  return { ...real, ...Object.fromEntries(writes.map((name) => [name, failing(name)])), fsyncSync() {} };
});
vi.mock('node:crypto', async (original) => {
  let count = 0;
  const real = await original();
  // The id in repository.config has to be the same in each attempt, and a journal's token must not.
  const isForList = () => new Error().stack.includes('plan-lists');
  return {
    ...real,
    randomUUID: () => `00000000-0000-4000-8000-${String(isForList() ? 0 : ++count).padStart(12, '0')}`,
  };
});

const FAULTS = {
  crash: { code: 'EIO', staysDown: true },
  'full disk': { code: 'ENOSPC', staysDown: false },
  'locked file': { code: 'EBUSY', staysDown: false },
};

const tool = (version, files) => ({ id: 'Tool', version, needs: { Lib: version }, files });
const setting = (value) =>
  `<configuration><appSettings><add key="lib" value="${value}" /></appSettings></configuration>`;
const PACKAGES = [
  { id: 'Lib', version: '1', files: { 'lib/Lib.dll': 'one', 'content/web.config.transform': setting(1) } },
  { id: 'Lib', version: '2', files: { 'lib/Lib.dll': 'two', 'content/web.config.transform': setting(2) } },
  tool('1', { 'content/module.config': '<module />' }),
  tool('2', { 'content/module.config': '<module version="2" />' }),
];
const OUTSIDE = '<episerver.framework><appData basePath="..\\Data" /></episerver.framework>';
const INSTALL = ['install', { packages: ['Tool@1'] }];

async function stopping(step, fault, run) {
  Object.assign(disk, FAULTS[fault], { stopsIn: step, hasStopped: false });
  const error = await Promise.try(run).then(
    () => null,
    (reason) => reason,
  );
  const { hasStopped } = disk;
  Object.assign(disk, { stopsIn: 0, hasStopped: false });
  return { error, hasStopped };
}

/** A site after some changes, which can be looked at and put back as it was. */
async function openStage(earlier, sections) {
  const { core, parent, scope } = await siteHere(PACKAGES, oldSiteFiles(sections));
  const { site: db, paths } = core.workspace;
  const call = callerOn(core, scope, () => {});
  await call('plan', { packages: ['Tool'] });
  for (const change of earlier) await call(...change);

  const undoFolder = join(paths.root, 'addon-undo');
  const copies = [parent, undoFolder].map((folder) => [folder, existsSync(folder) && tempFolder()]);
  for (const [folder, copy] of copies) if (copy) cpSync(folder, copy, { recursive: true });
  db.exec('CREATE TEMP TABLE saved AS SELECT * FROM addon_changes');
  return {
    call,
    scope,
    parent,
    start: () => recoverAll(core.workspace, currentSite(core.workspace)),
    state: () => ({
      site: snapshotFolder(parent),
      history: db.prepare('SELECT kind, undo IS NULL FROM addon_changes').raw().all(),
      kept: existsSync(undoFolder)
        ? readdirSync(undoFolder, { recursive: true })
            .flatMap((path) => /[0-9a-f]{64}$/.exec(path)?.[0] ?? [])
            .sort()
        : [],
    }),
    reset() {
      for (const [folder, copy] of copies) {
        rmSync(folder, { recursive: true, force: true });
        if (copy) cpSync(copy, folder, { recursive: true });
      }
      db.exec('DELETE FROM addon_changes; INSERT INTO addon_changes SELECT * FROM saved');
    },
  };
}

describe('stopped at each file operation in turn, the next start finds before or after', () => {
  test.each(
    [
      ['an install', 'crash', [], INSTALL],
      ['an update', 'crash', [INSTALL], ['update']],
      ['a removal', 'crash', [INSTALL], ['remove', { id: 'Tool' }]],
      ['a rollback', 'crash', [INSTALL, ['update']], ['rollback']],
      ['an install outside the site', 'crash', [], INSTALL, OUTSIDE],
      ['an install', 'full disk', [], INSTALL],
      ['an update', 'locked file', [INSTALL], ['update']],
    ].map(([name, fault, earlier, change, sections = '']) => ({ name, fault, earlier, change, sections })),
  )('$name, by a $fault', { timeout: 180_000 }, async ({ fault, earlier, change, sections }) => {
    const { call, start, state, reset } = await openStage(earlier, sections);
    const before = state();
    await call(...change);
    const after = state();
    expect(after.site['site/web.config']).not.toBe(before.site['site/web.config']);
    reset();

    const seen = { before: 0, after: 0, halfway: 0 };
    for (let step = 1; ; step++) {
      const { error, hasStopped } = await stopping(step, fault, () => call(...change));
      if (!hasStopped) break;
      // An installer that lives on clears up by itself.
      if (error && fault !== 'crash') expect(state(), `step ${step}`).toEqual(before);
      if (error) expect(error.message).toMatch(/^Cannot change .+: (the disk|another program)/);
      if (error && JSON.stringify(state()) !== JSON.stringify(before)) seen.halfway++;
      start();
      expect(state(), `step ${step}`).toEqual(error ? before : after);
      seen[error ? 'before' : 'after']++;
      if (!error) reset();
    }
    expect(seen.before).toBeGreaterThan(20);
    expect(seen.after).toBeGreaterThan(2);
    expect(seen.halfway > 20).toBe(fault === 'crash');
  });
});

/** Crashes an update when the packages' files are in place and web.config is not. */
async function crashLate({ call, parent }) {
  const isCancelled = () => {
    const hasSwappedList = /version="2"/.test(
      readFileSync(join(parent, 'site/App_Data/Modules/packages.config'), 'utf8'),
    );
    disk.hasStopped ||= hasSwappedList;
    return false;
  };
  const { error } = await stopping(0, 'crash', () => call('update', {}, { isCancelled }));
  expect(error.message).toContain('web.config');
}

test('a recovery that is itself cut off is ended by the next', async () => {
  const stage = await openStage([INSTALL]);
  const before = stage.state();
  let step = 0;
  for (let isCutOff = true; isCutOff; ) {
    await crashLate(stage);
    isCutOff = (await stopping(++step, 'crash', stage.start)).hasStopped;
    stage.start();
    expect(stage.state()).toEqual(before);
  }
  expect(step).toBeGreaterThan(10);
});

test('another workspace recovers the site too, and keeps what was edited after the crash', async () => {
  const stage = await openStage([INSTALL]);
  const before = stage.state().site;
  await crashLate(stage);
  writeFiles(stage.scope.site, { 'bin/Lib.dll': 'mended by hand' });
  const { items } = await callerOn(await openTestCore(), stage.scope)('verify');
  expect(items).toMatchObject([{ kind: 'edited', file: 'bin/Lib.dll' }]);
  expect(stage.state().site).toEqual({ ...before, 'site/bin/Lib.dll': expect.any(String) });
});

test('verify says so while a change cannot be undone', async () => {
  const stage = await openStage([INSTALL]);
  await crashLate(stage);
  Object.assign(disk, { code: 'EBUSY', staysDown: true, hasStopped: true });
  const { items } = await stage.call('verify').finally(() => (disk.hasStopped = false));
  expect(items).toMatchObject([{ kind: 'interrupted', message: expect.stringContaining('another program') }]);
  expect((await stage.call('verify')).items).toEqual([]);
});
