import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { openTestCore } from '../support/core.ts';
import { snapshotFolder } from '../support/folders.ts';
import { callerOn, siteHere, zipOf } from './site-here.ts';
import { stepsOf, writeFiles } from './support.ts';

const addon = (id, needs, version = '1') => ({
  id,
  version,
  needs,
  files: {
    [`lib/${id}.dll`]: version,
    [`content/${id}/deep/view.cshtml`]: version,
    [`content/${id}/settings.config`]: version,
  },
});

test('a killed installer blocks others only while it lives, and the next start undoes its half', async () => {
  const { core, site, feed, scope, install, call, read } = await siteHere([
    addon('App'),
    addon('App', {}, '2'),
  ]);
  const workspace = core.workspace.paths.root;
  await install('App@1');
  const before = snapshotFolder(site);

  const script = join(import.meta.dirname, 'update-and-hang.ts');
  const child = spawn(process.execPath, [script, workspace, site, feed], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  onTestFinished(() => child.kill('SIGKILL'));
  await once(child.stdout, 'data');
  const elsewhere = callerOn(await openTestCore(), scope);
  await expect(elsewhere('remove', { id: 'App' })).rejects.toThrow('Another Sitedeck is changing');

  child.kill('SIGKILL');
  await once(child, 'close');
  expect([read('App/deep/view.cshtml'), read('bin/App.dll')]).toEqual(['2', '1']);
  await openTestCore({ folder: workspace });
  expect(snapshotFolder(site)).toEqual(before);
  expect((await call('history')).items).toMatchObject([{ kind: 'install', canRollBack: true }]);
  expect(stepsOf(await elsewhere('update'))).toEqual(['update App 2']);
}, 120_000);

test('a damaged add-on can be repaired or removed, even with web.config broken, and again does no harm', async () => {
  const { site, install, call, problems, installed } = await siteHere([addon('App')]);
  await install('App');
  const whole = snapshotFolder(site);
  rmSync(join(site, 'App'), { recursive: true });
  expect((await call('repair', { feeds: [] })).warnings[0]).toContain('no feed has the App 1');
  expect(stepsOf(await call('repair'))).toEqual(['repair App 1']);
  expect((await call('repair')).steps).toEqual([]);
  expect(snapshotFolder(site)).toEqual(whole);
  expect((await call('history')).items.map(({ kind }) => kind)).toEqual(['repair', 'install']);

  rmSync(join(site, 'bin'), { recursive: true });
  writeFiles(site, { 'web.config': '<configuration' });
  expect(await problems()).toEqual(['unreadable null null', 'missing App bin/App.dll']);
  await call('remove', { id: 'App' });
  expect(await installed()).toEqual([]);
  expect(Object.keys(snapshotFolder(site))).toEqual(['web.config']);
});

test('an add-on that has lost its module is marked alone, and others can still change', async () => {
  const zip = 'modules/_protected/Tool/Tool.zip';
  const files = {
    'lib/Tool.dll': 'tool',
    [`content/${zip}`]: await zipOf({ 'module.config': '<module />' }),
  };
  const { site, install, problems } = await siteHere([
    { id: 'Tool', version: '1', files },
    addon('A'),
    addon('B'),
  ]);
  await install('Tool', 'A');
  rmSync(join(site, zip));
  await install('B');
  expect(await problems()).toEqual([`missing Tool ${zip}`]);
});

test('a removal takes exactly what was installed, folders too, and reports what it kept', async () => {
  const { site, install, call } = await siteHere([addon('App')]);
  await install('App');
  writeFiles(site, { 'App/settings.config': 'edited', 'App/notes.txt': 'mine' });
  expect((await call('remove', { id: 'App' })).warnings).toEqual([
    expect.stringContaining('App/settings.config has been edited'),
  ]);
  expect(Object.keys(snapshotFolder(site)).sort()).toEqual([
    'App',
    'App/notes.txt',
    'App/settings.config',
    'web.config',
  ]);
});

test('a needed package stays and says who needs it; one that nothing needs goes, unless asked to stay', async () => {
  const { site, install, call, installed } = await siteHere([
    addon('Base'),
    addon('Own'),
    addon('A', { Base: '1', Own: '1' }),
    addon('B', { Base: '1' }),
  ]);
  await install('A', 'B');
  await expect(call('remove', { id: 'Base' })).rejects.toThrow('Base is needed by A, B');
  expect(stepsOf(await call('remove', { id: 'A' }))).toEqual(['remove A 1', 'remove Own 1']);
  await call('remove', { id: 'B', keepDependencies: true });
  expect(await installed()).toEqual(['Base 1']);
  expect(existsSync(join(site, 'bin/Base.dll'))).toBe(true);
});
