import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { stepsOf, writeFiles } from '../addons/support.ts';
import { cliFor } from '../support/cli.ts';
import { snapshotFolder, tempFolder } from '../support/folders.ts';
import { realPath } from '../support/real-data.ts';
import { copySite } from './addons-sites.ts';

function addonsOn(site) {
  const sitedeck = cliFor();
  return async (...args) =>
    (await sitedeck('addons', ...args, '--feed', realPath('addons', 'feed'), '--site', site, '--json')).json;
}

test('installs CMS 3.0.1097 into the 7.5 site, and removes it without a trace', async () => {
  const site = copySite('cms75', tempFolder());
  const addons = addonsOn(site);
  const before = snapshotFolder(site);

  const plan = await addons('install', 'CMS@3.0.1097');
  expect(stepsOf(plan)).toEqual([
    'install EPiServer.Packaging 3.0.1800',
    'install Shell 3.0.1164',
    'install CMS 3.0.1097',
  ]);
  expect(plan.prerequisites.map(({ file, version }) => `${file} ${version}`).sort()).toEqual([
    'bin/EPiServer.Framework.dll 7.5.394.2',
    'bin/EPiServer.Shell.dll 7.5.394.2',
    'bin/EPiServer.dll 7.5.394.2',
  ]);
  const after = snapshotFolder(site);
  expect(after).toMatchObject(before);
  expect(Object.keys(after)).toEqual(
    expect.arrayContaining([
      'App_Data/Modules/EPiServer.Packaging/module.config',
      'App_Data/Modules/EPiServer.Packaging/bin/net40/EPiServer.Packaging.dll',
      'App_Data/ModulesRepository/CMS.3.0.1097/CMS.3.0.1097.nupkg',
      'App_Data/ModulesRepository/Shell.3.0.1164/Shell.3.0.1164.nupkg',
      'modulesbin/EPiServer.Packaging.dll',
    ]),
  );
  expect(readFileSync(join(site, 'App_Data/Modules/packages.config'), 'utf8')).toContain(
    '<package id="CMS" version="3.0.1097" />',
  );

  await addons('remove', 'CMS', '--system');
  expect(snapshotFolder(site)).toEqual(before);
});

test('installs Forms and its 26 dependencies as a project does, and removes them without a trace', async () => {
  const site = tempFolder();
  const addons = addonsOn(site);
  expect((await addons('install', 'EPiServer.Forms@4.30.3')).steps).toHaveLength(27);
  expect(Object.keys(snapshotFolder(site))).toEqual(
    expect.arrayContaining([
      'bin/EPiServer.Forms.dll',
      'modules/_protected/EPiServer.Forms/EPiServer.Forms.zip',
    ]),
  );
  await addons('remove', 'EPiServer.Forms');
  expect(snapshotFolder(site)).toEqual({});
});

test('on the CMS 9 site, names the version in the way, and finds the release that fits', async () => {
  const addons = addonsOn(copySite('cms9', tempFolder()));
  const { error } = await addons('plan', 'Duk.EPiServer.Disqus@1.4.0');
  expect(error.message).toContain('The site has EPiServer.CMS.Core 9.7.2');
  expect(stepsOf(await addons('plan', 'Duk.EPiServer.Disqus'))).toContain(
    'install Duk.EPiServer.Disqus 1.3.0',
  );
});

test.each(readdirSync(realPath('addons', 'packages-config')))('reads every line of %s', async (name) => {
  const list = readFileSync(realPath('addons', 'packages-config', name));
  const site = writeFiles(tempFolder(), { 'packages.config': list });
  const { json } = await cliFor()('addons', 'site', '--site', site, '--json');
  expect(json.inventory).toHaveLength(list.toString().match(/<package /g).length);
});
