import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { snapshotFolder } from '../support/folders.ts';
import { siteHere, zipOf } from './site-here.ts';
import { oldSiteFiles, STORE_PACKAGES } from './support.ts';

const dataAt = (basePath) =>
  oldSiteFiles(`<episerver.framework><appData basePath="${basePath}" /></episerver.framework>`);
const withZip = (zip) => [
  { id: 'App', version: '1', files: { 'content/modules/_protected/Tool/Tool.zip': zip } },
];

test('a data folder outside the site is used where web.config names it, and the plan says so', async () => {
  const { parent, install, call, problems } = await siteHere(STORE_PACKAGES, dataAt('..\\AppData\\'));
  const before = snapshotFolder(parent);
  const plan = await install('Editor');
  expect(plan.notices).toEqual([{ kind: 'outsideData', folder: join(parent, 'AppData') }]);
  expect(plan.steps[1].files).toContainEqual({
    action: 'add',
    path: '[appDataPath]/Modules/Editor/module.config',
  });
  expect(readFileSync(join(parent, 'AppData/ModulesRepository/repositories.config'), 'utf8')).toContain(
    '<repository path="..\\Modules\\packages.config" />',
  );
  expect(await problems()).toEqual([]);

  const installed = snapshotFolder(parent);
  await call('remove', { id: 'Editor' });
  expect(snapshotFolder(parent)).toEqual(before);
  await call('rollback');
  expect(snapshotFolder(parent)).toEqual(installed);
});

test.skipIf(process.platform === 'win32')(
  'a data folder on a Windows drive is refused elsewhere',
  async () => {
    const { install } = await siteHere(STORE_PACKAGES, dataAt('D:\\Data'));
    await expect(install('Editor')).rejects.toThrow('Only Windows can reach that path');
  },
);

test.each(['[appDataPath]/a.txt', 'app_data/sitedeck/ledger.json', '.sitedeck-change/journal.json'])(
  'a package cannot bring %s',
  async (path) => {
    const { install } = await siteHere([{ id: 'App', version: '1', files: { [`content/${path}`]: 'a' } }]);
    await expect(install('App')).rejects.toThrow("among Sitedeck's own files");
  },
);

test('finds modules by their folders, with module.config in the zip or beside it, and unpacks none', async () => {
  const inside = await zipOf({ 'module.config': '\uFEFF\uFEFF<module />', '1.0/a.js': 'a' });
  const files = {
    'content/modules/_Protected/One/One.zip': inside,
    'content/modules/_Protected/Two/Two.zip': await zipOf({ 'a.js': 'a' }),
    'content/modules/_Protected/Two/module.config': '<module />',
    'content/modules/Three/module.config': '<module />',
  };
  const { site, install } = await siteHere([{ id: 'App', version: '1', files }]);
  expect(await install('App')).toMatchObject({ steps: [{ modules: ['One', 'Two', 'Three'] }], warnings: [] });
  expect(readFileSync(join(site, 'modules/_Protected/One/One.zip'))).toEqual(inside);
});

test.each([
  ['no module.config in it or beside it', () => zipOf({ 'a.js': 'a' })],
  ['its top element is not <module>', () => zipOf({ 'module.config': '<configuration />' })],
  ['this is not a module', () => 'text'],
])('warns of a module that cannot load: %s', async (cause, make) => {
  const { call } = await siteHere(withZip(await make()));
  expect((await call('plan', { packages: ['App'] })).warnings).toEqual([expect.stringContaining(cause)]);
});

test("an unsafe entry or too much in a module's zip refuses the whole package", async () => {
  const climbing = await siteHere(
    withZip(await zipOf({ 'module.config': '<module />', '%2e%2e/a.js': 'a' })),
  );
  await expect(climbing.install('App')).rejects.toThrow(/Tool.zip would land outside its folder/);

  const large = await zipOf({ 'a.js': 'a'.repeat(1000) });
  large.writeUInt32LE(2 ** 29 - 10, large.lastIndexOf('PK\x01\x02') + 24);
  const { site, install } = await siteHere(withZip(large));
  await expect(install('App')).rejects.toThrow('more than 512 MB');
  expect(Object.keys(snapshotFolder(site))).toEqual(['web.config']);
});

test('a public module goes to modules, and a site that installs by code is warned of the mix', async () => {
  const module = {
    id: 'Map',
    version: '1',
    tags: 'EPiServerPublicModulePackage',
    files: { 'content/module.config': '<module />' },
  };
  const { install, read } = await siteHere(
    [module],
    oldSiteFiles('<episerver.packaging installationMode="Code" />'),
  );
  expect((await install('Map')).notices).toEqual([{ kind: 'storeStyle', id: 'Map' }]);
  expect(read('modules/Map/module.config')).toBe('<module />');
  expect(read('modules/packages.config')).toContain('id="Map"');
});
