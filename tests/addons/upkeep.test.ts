import { existsSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { LEDGER_FILE } from '../../electron/addons/ledger/ledger.ts';
import { cliFor } from '../support/cli.ts';
import { openTestCore } from '../support/core.ts';
import { snapshotFolder } from '../support/folders.ts';
import { callerOn, siteHere } from './site-here.ts';
import { oldSiteFiles, STORE_PACKAGES, stepsOf, webConfig, writeFiles } from './support.ts';

const release = (id, version, needs) => ({
  id,
  version,
  needs,
  files: {
    [`lib/${id}.dll`]: version,
    [`content/${id}/${version}.js`]: 'js',
    [`content/${id}.config`]: version,
  },
});
const PACKAGES = [
  ...['1', '2', '3', '4-beta'].map((version) => release('Lib', version)),
  release('App', '1', { Lib: '1' }),
  release('App', '2', { Lib: '2' }),
  release('App', '3', { Platform: '12' }),
  ...['1', '2', '3-beta'].map((version) => release('Other', version)),
  release('Preview', '1-alpha'),
];

describe('update', () => {
  test('takes one add-on to the newest version that fits, and its dependency no further than needed', async () => {
    const { install, update, installed, call } = await siteHere(PACKAGES);
    await install('App@1', 'Other@1');
    expect(stepsOf(await update('app'))).toEqual(['update Lib 2', 'update App 2']);
    expect(await installed()).toEqual(['App 2', 'Lib 2', 'Other 1']);
    expect((await update('App')).warnings).toEqual(['App 2 is the newest version that fits.']);
    await expect(update('Preview')).rejects.toThrow('has not installed Preview');

    expect(stepsOf(await update('Lib'))).toEqual(['update Lib 3']);
    expect(stepsOf(await call('remove', { id: 'App' }))).toEqual(['remove App 2', 'remove Lib 3']);
  });

  test('of everything invites no prerelease, and takes dependencies to the top only on request', async () => {
    const { install, update, installed, call } = await siteHere(PACKAGES);
    await install('App@1', 'Other@1', 'Preview@1-alpha');
    await update();
    expect(await installed()).toEqual(['App 2', 'Lib 2', 'Other 2', 'Preview 1-alpha']);
    expect(await update()).toMatchObject({ steps: [], warnings: [] });
    expect(stepsOf(await call('update', { strategy: 'highest' }))).toEqual(['update Lib 3']);
  });

  test('goes back to a chosen version, and keeps an edited file', async () => {
    const { site, install, update, read } = await siteHere(PACKAGES);
    await install('Other');
    writeFiles(site, { 'Other.config': 'edited' });
    expect((await update('Other@1')).notices.map(({ kind }) => kind)).toEqual(['downgrade', 'editedFile']);
    expect([read('bin/Other.dll'), read('Other.config')]).toEqual(['1', 'edited']);
  });
});

describe('rollback', () => {
  test.each([
    ['install', { packages: ['Other'] }, ['remove Other 2']],
    ['update', {}, ['update App 1', 'update Lib 1']],
    ['remove', { id: 'App' }, ['install Lib 1', 'install App 1']],
  ])('undoes %s byte for byte, without the feed, and only once', async (name, input, steps) => {
    const { site, install, call } = await siteHere(PACKAGES);
    await install('App@1');
    const before = snapshotFolder(site);
    await call(name, input);
    const after = snapshotFolder(site);

    await call('rollback', { feeds: [] }, { dryRun: true });
    expect(snapshotFolder(site)).toEqual(after);
    expect(stepsOf(await call('rollback', { feeds: [] }))).toEqual(steps);
    expect(snapshotFolder(site)).toEqual(before);
    await expect(call('rollback')).rejects.toThrow('was itself a rollback');
    expect((await call('history')).items.map(({ kind }) => kind)).toEqual(['rollback', name, 'install']);
  });

  test('keeps on disk only what the last change replaced', async () => {
    const { core, install, call } = await siteHere(PACKAGES);
    const folder = join(core.workspace.paths.root, 'addon-undo');
    const kept = () => Object.values(snapshotFolder(folder)).filter((hash) => hash !== 'folder').length;
    for (const version of [1, 2, 3, 1, 2]) await install(`Lib@${version}`);
    // The assembly and the config file are the same bytes. Then there are the script and the ledger.
    expect(kept()).toBe(3);
    await call('rollback');
    expect(existsSync(folder)).toBe(false);
  });

  test('keeps a file that was edited since, and refuses to undo past another workspace', async () => {
    const { site, scope, install, call, read } = await siteHere(PACKAGES);
    await install('Other');
    writeFiles(site, { 'Other.config': 'edited' });
    expect((await call('rollback')).notices).toMatchObject([{ kind: 'editedFile', file: 'Other.config' }]);
    expect(readdirSync(site)).toEqual(['Other.config', 'web.config']);
    expect(read('Other.config')).toBe('edited');

    await install('Lib');
    await callerOn(await openTestCore(), scope)('install', { packages: ['App'] });
    await expect(call('rollback')).rejects.toThrow(`has since been written to ${LEDGER_FILE}`);
  });
});

describe('verify and repair', () => {
  test('an edit can be restored, brought back by a rollback, and accepted', async () => {
    const { site, install, call, problems, read } = await siteHere(PACKAGES);
    await install('Other');
    writeFiles(site, { 'Other.config': 'edited' });
    expect((await call('repair')).notices).toMatchObject([{ kind: 'editLost' }]);
    expect(read('Other.config')).toBe('2');
    await call('rollback');
    expect(await problems()).toEqual(['edited Other Other.config']);

    await call('repair', { keepEdited: true });
    expect(await problems()).toEqual([]);
    await call('remove', { id: 'Other' });
    expect(read('Other.config')).toBe('edited');
  });

  test("a store package is mended from the site's own copy, with its line in EPiServer's list", async () => {
    const { site, install, call, problems } = await siteHere(STORE_PACKAGES, oldSiteFiles());
    await install('Editor');
    rmSync(join(site, 'modulesbin'), { recursive: true });
    rmSync(join(site, 'App_Data/Modules/packages.config'));
    expect(await problems()).toEqual([
      'missing Frame modulesbin/Frame.dll',
      'unlisted Frame App_Data/Modules/packages.config',
      'unlisted Editor App_Data/Modules/packages.config',
    ]);
    await call('repair', { feeds: [] });
    expect(await problems()).toEqual([]);
  });

  test('settings that a deployment has wiped are put back, and edited ones are left alone', async () => {
    const original = webConfig('<appSettings><add key="own" value="1" /></appSettings>');
    const configuring = (id) => ({
      id,
      version: '1',
      files: {
        'content/web.config.install.xdt': `<configuration xmlns:xdt="http://schemas.microsoft.com/XML-Document-Transform">
          <appSettings><add key="${id}" value="default" xdt:Transform="Insert" /></appSettings></configuration>`,
      },
    });
    const { site, install, call, problems, read } = await siteHere(['A', 'B'].map(configuring), {
      'web.config': original,
    });
    await install('A', 'B');
    const configured = read('web.config');
    writeFiles(site, { 'web.config': configured.replace('default', 'edited') });
    expect(await problems()).toEqual([]);

    writeFiles(site, { 'web.config': original });
    expect(await problems()).toEqual(['unconfigured A web.config', 'unconfigured B web.config']);
    expect((await call('repair', { feeds: [] })).configs).toMatchObject([{ path: 'web.config' }]);
    expect(read('web.config')).toBe(configured);
    for (const id of ['A', 'B']) await call('remove', { id });
    expect(read('web.config')).toBe(original);

    await install('A');
    writeFiles(site, { 'web.config': original });
    await call('repair', { keepEdited: true });
    expect([await problems(), read('web.config')]).toEqual([[], original]);
  });

  test('names a need that the site no longer meets', async () => {
    const { site, install, call } = await siteHere(STORE_PACKAGES, oldSiteFiles());
    await install('Frame');
    rmSync(join(site, 'bin/EPiServer.dll'));
    expect((await call('verify')).items).toMatchObject([
      {
        repairable: false,
        message: 'Frame needs EPiServer 7.5.0 or later, below 8.0.0, which the site does not have.',
      },
    ]);
  });
});

describe('the ledger', () => {
  test('follows a site that moves to another folder and another workspace', async () => {
    const { site, parent, install } = await siteHere(STORE_PACKAGES, oldSiteFiles());
    const before = snapshotFolder(site);
    await install('Editor');
    const moved = join(parent, 'moved');
    renameSync(site, moved);
    const call = callerOn(await openTestCore(), { site: moved });
    expect(stepsOf(await call('remove', { id: 'Editor' }))).toEqual([
      'remove Editor 2.0.0',
      'remove Frame 1.0.0',
    ]);
    expect(snapshotFolder(moved)).toEqual(before);
  });

  test.each([
    ['it is damaged', (text) => text.slice(0, 50)],
    ['a path leads out of the site', (text) => text.replace('bin/Lib.dll', '../Lib.dll')],
    ['a later version of Sitedeck', (text) => text.replace('"format": 1', '"format": 2')],
  ])('that cannot be used is named, and nothing changes: %s', async (cause, alter) => {
    const { site, install, call, read } = await siteHere(PACKAGES);
    await install('Lib');
    const before = snapshotFolder(writeFiles(site, { [LEDGER_FILE]: alter(read(LEDGER_FILE)) }));
    await expect(call('remove', { id: 'Lib' })).rejects.toThrow(new RegExp(`ledger.json: .*${cause}`));
    expect((await call('verify')).items).toMatchObject([{ message: expect.stringContaining(cause) }]);
    expect(snapshotFolder(site)).toEqual(before);
  });
});

test('the command line updates, verifies, repairs, rolls back and lists it all', {
  timeout: 120_000,
}, async () => {
  const { core, site, feed, install } = await siteHere(PACKAGES);
  const sitedeck = cliFor(core.workspace.paths.root);
  const addons = (...args) => sitedeck('addons', ...args, '--site', site, '--feed', feed);
  await install('Other@1');
  expect(stepsOf((await addons('update', '--json')).json)).toEqual(['update Other 2']);
  rmSync(join(site, 'bin/Other.dll'));
  expect(await addons('verify', '--json')).toMatchObject({
    status: 1,
    json: { problems: [{ kind: 'missing' }] },
  });
  expect((await addons('repair')).stdout).toMatch(/repair +Other +2 +1/);
  expect(await addons('verify', '--json')).toMatchObject({ status: 0, json: { problems: [] } });
  expect((await addons('rollback')).stdout).toContain('undoes the last change');
  expect((await addons('history')).stdout).toMatch(/rollback.*\n.*repair.*\n.*Other 1 -> 2\n.*\+Other 1/);
});
