import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { snapshotFolder } from '../support/folders.ts';
import { openSite } from './open-site.ts';
import { oldSiteFiles, STORE_PACKAGES, stepsOf, webConfig, writeFiles } from './support.ts';

const read = (site, path) => readFileSync(join(site, path), 'utf8');
const filesIn = (site) =>
  Object.entries(snapshotFolder(site)).flatMap(([path, hash]) =>
    hash === 'folder' || path.startsWith('App_Data/Sitedeck/') ? [] : [path],
  );

test('lays out store packages as EPiServer 7 does, and a removal leaves no trace', async () => {
  const { site, install, remove, installed } = await openSite(STORE_PACKAGES, oldSiteFiles());
  const before = snapshotFolder(site);

  const plan = await install('Editor');
  expect(stepsOf(plan)).toEqual(['install Frame 1.0.0', 'install Editor 2.0.0']);
  expect(plan.prerequisites).toMatchObject([{ id: 'EPiServer', file: 'bin/EPiServer.dll' }]);
  expect(filesIn(site)).toEqual(
    expect.arrayContaining([
      'App_Data/Modules/Editor/module.config',
      'App_Data/Modules/Editor/2.0.0/ClientResources/edit.js',
      'App_Data/Modules/Frame/bin/net40/Frame.dll',
      'App_Data/Modules/repository.config',
      'App_Data/ModulesRepository/Frame.1.0.0/Frame.1.0.0.nupkg',
      'App_Data/ModulesRepository/repositories.config',
      'modulesbin/Frame.dll',
    ]),
  );
  expect(read(site, 'App_Data/Modules/packages.config')).toContain('<package id="Editor" version="2.0.0" />');

  await expect(remove('frame')).rejects.toThrow('Frame is needed by Editor');
  expect(stepsOf(await remove('editor'))).toEqual(['remove Editor 2.0.0', 'remove Frame 1.0.0']);
  expect(await installed()).toEqual([]);
  expect(snapshotFolder(site)).toEqual(before);
});

test("EPiServer's own list keeps its other lines, comments and line ends", async () => {
  const path = 'Data/Modules/packages.config';
  const list =
    '\uFEFF<packages>\r\n  <!-- <package id="Editor" /> -->\r\n  <package id="Frame" version="1.5" />\r\n</packages>';
  const { site, install, remove } = await openSite(STORE_PACKAGES, {
    ...oldSiteFiles('<episerver.framework><appData basePath="Data\\" /></episerver.framework>'),
    [path]: list,
  });
  expect(stepsOf(await install('Editor'))).toEqual(['install Editor 2.0.0']);
  expect(read(site, path)).toContain('/>\r\n  <package id="Editor" version="2.0.0" />\r\n</packages>');
  await remove('Editor');
  expect(read(site, path)).toBe(list);
});

test('lays out project packages for the framework of the site, and says what it does not apply', async () => {
  const files = {
    'lib/net45/App.dll': 'fits',
    'lib/net48/App.dll': 'too new',
    'Content/net45/modules/_protected/Tool/module.config': '<module />',
    'Content/net45/web.config.install.xdt': '<configuration />',
    'tools/install.ps1': 'exit',
  };
  const config = webConfig('<system.web><httpRuntime targetFramework="4.6.1" /></system.web>');
  const { site, install } = await openSite([{ id: 'App', version: '1', files }], {
    'web.config': config,
    'Bin/readme.txt': 'own',
  });
  expect((await install('App')).warnings).toEqual([expect.stringContaining('install.ps1, which is not run')]);
  expect(filesIn(site).sort()).toEqual([
    'Bin/App.dll',
    'Bin/readme.txt',
    'modules/_protected/Tool/module.config',
    'web.config',
  ]);
  expect([read(site, 'Bin/App.dll'), read(site, 'web.config')]).toEqual(['fits', config]);
});

test("never loses the site's own files, edited files or files that another add-on shares", async () => {
  const files = { 'content/own.txt': 'new', 'content/edited.txt': 'new', 'content/shared.txt': 'same' };
  const { site, install, remove } = await openSite(
    [
      { id: 'A', version: '1', files },
      { id: 'B', version: '1', files: { 'content/shared.txt': 'same' } },
    ],
    { 'own.txt': 'mine' },
  );
  expect((await install('A', 'B')).notices).toEqual([
    { kind: 'siteFile', id: 'A', file: 'own.txt' },
    { kind: 'sameFile', id: 'B', file: 'shared.txt' },
  ]);
  writeFiles(site, { 'edited.txt': 'edited' });
  expect((await remove('A')).notices).toEqual([{ kind: 'editedFile', id: 'A', file: 'edited.txt' }]);
  expect(
    filesIn(site)
      .map((path) => read(site, path))
      .sort(),
  ).toEqual(['edited', 'mine', 'same']);
  await remove('B');
  expect(filesIn(site).sort()).toEqual(['edited.txt', 'own.txt']);
});

test('raises an installed dependency, and takes away the files of its old version', async () => {
  const { site, install, installed } = await openSite([
    { id: 'Lib', version: '1', files: { 'lib/Lib.dll': 'one', 'content/old/a.txt': 'a' } },
    { id: 'Lib', version: '2', files: { 'lib/Lib.dll': 'two' } },
    { id: 'App', version: '1', needs: { Lib: '2' } },
  ]);
  await install('Lib@1');
  expect(stepsOf(await install('App'))).toEqual(['update Lib 2', 'install App 1']);
  expect(await installed()).toEqual(['App 1', 'Lib 2']);
  expect(filesIn(site).sort()).toEqual(['bin/Lib.dll', 'web.config']);
  expect(snapshotFolder(site)).not.toHaveProperty('old');
  expect(read(site, 'bin/Lib.dll')).toBe('two');
  await expect(install('Lib@1')).rejects.toThrow('App 1 needs Lib 2.0.0 or later');
});

test('installing again changes nothing, but a dependency that is asked for then stays', async () => {
  const { install, remove } = await openSite(STORE_PACKAGES, oldSiteFiles());
  await install('Editor');
  expect(await install('Frame')).toMatchObject({
    steps: [],
    warnings: ['Frame 1.0.0 is already installed.'],
  });
  expect(stepsOf(await remove('Editor'))).toEqual(['remove Editor 2.0.0']);
});

test('a system module is removed only on purpose', async () => {
  const { install, remove } = await openSite([
    { id: 'Ui', version: '1', tags: 'EPiServerSystemModulePackage' },
  ]);
  await install('Ui');
  await expect(remove('Ui')).rejects.toThrow('Ui is a system module');
  expect(stepsOf(await remove('Ui', { system: true }))).toEqual(['remove Ui 1']);
});

test('packages that need each other are refused', async () => {
  const { plan } = await openSite([
    { id: 'A', version: '1', needs: { B: '1' } },
    { id: 'B', version: '1', needs: { A: '1' } },
  ]);
  await expect(plan('A')).rejects.toThrow('A 1 → B 1 → A 1');
});
