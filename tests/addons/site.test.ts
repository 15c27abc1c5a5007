import { join } from 'node:path';
import { expect, test } from 'vitest';
import { assemblyStub } from '../../electron/addons/sample/assembly-stub.ts';
import { openTestCore } from '../support/core.ts';
import { tempFolder } from '../support/folders.ts';
import { openSite } from './open-site.ts';
import { oldSiteFiles, webConfig, writeFiles } from './support.ts';

async function attach(files) {
  const core = await openTestCore();
  const site = await core.call('addons.attach', { folder: writeFiles(tempFolder(), files) });
  return { core, site, menu: async () => (await core.call('addons.menu', {})).items };
}

const navigation = (items) =>
  oldSiteFiles(`<episerver.shell><navigation>${items}</navigation></episerver.shell>`);

test('reads assemblies by their metadata, the package list and the framework, in any letter case', async () => {
  const { site } = await attach({
    'Web.Config': webConfig(
      '<location path="."><system.web><compilation targetFramework="4.6.1" /><httpRuntime targetFramework="4.5" /></system.web></location>',
    ),
    'Packages.config': Buffer.from(
      '\uFEFF<packages><package id="Json" version="6.0.8" /></packages>',
      'utf16le',
    ),
    'Bin/renamed.DLL': assemblyStub('Cms', '7.5.100.2'),
    'Bin/cut.dll': assemblyStub('Cut', '1').subarray(0, 600),
  });
  expect(site).toMatchObject({
    attached: true,
    framework: 'net461',
    inventory: [
      { id: 'Cms', version: '7.5.100.2', kind: 'assembly', file: 'Bin/renamed.DLL' },
      { id: 'Json', version: '6.0.8', kind: 'package', file: 'Packages.config' },
    ],
    problems: [],
    warnings: ['Bin/cut.dll: the DLL is truncated or damaged.'],
  });
});

test("a listed package's version goes before its assembly's", async () => {
  const { plan } = await openSite([{ id: 'App', version: '1', needs: { Json: '5' } }], {
    'packages.config': '<packages><package id="Json" version="5.0.8" /></packages>',
    'bin/Json.dll': assemblyStub('Json', '4.5'),
  });
  expect((await plan('App')).prerequisites).toMatchObject([{ id: 'Json', version: '5.0.8' }]);
});

test('a broken web.config is named with its line, and stops an install', async () => {
  const { install } = await openSite([{ id: 'App', version: '1' }], {
    'web.config': '<configuration>\n<a></b>',
  });
  await expect(install('App')).rejects.toThrow(/web\.config: broken XML at line 2/);
});

test('the navigation of an attached site gives menu items until it is detached', async () => {
  const { core, menu } = await attach(
    navigation(`
      <add text="Shop" menuPath="/global/shop" menuItemType="Section" sortIndex="300" />
      <add text="Wiki" menuPath="/global/shop/wiki" url="https://wiki.example/" />
      <add text="Old" menuPath="/global/old" url="https://old.example/" /><remove menuPath="/global/OLD" />`),
  );
  expect(await menu()).toMatchObject([
    { path: '/global/shop', kind: 'section', text: 'Shop', sortIndex: 300 },
    { path: '/global/shop/wiki', kind: 'url', text: 'Wiki', url: 'https://wiki.example/' },
  ]);
  expect(await core.call('addons.detach', {})).toMatchObject({ attached: false, inventory: [] });
  expect(await menu()).toEqual([]);
});

test('a menu item with a script for an address is left out, and the site says so', async () => {
  const { site, menu } = await attach(navigation('<add menuPath="/global/x" url="javascript:void 0" />'));
  expect(await menu()).toEqual([]);
  expect(site.warnings).toEqual([expect.stringContaining('"/global/x" is left out')]);
});

test('a folder that is missing, or is a file, cannot be attached', async () => {
  const { core, site } = await attach(oldSiteFiles());
  const attachTo = (name) => core.call('addons.attach', { folder: join(site.folder, name) });
  await expect(attachTo('gone')).rejects.toThrow('there is no such folder');
  await expect(attachTo('web.config')).rejects.toThrow('this is a file, not a folder');
  expect((await core.call('addons.site', {})).items).toEqual([site]);
});
