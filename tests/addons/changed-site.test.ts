import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { siteHere } from './site-here.ts';
import { stepsOf, webConfig, writeFiles } from './support.ts';
import { xdt } from './transform-support.ts';

const maps = (version) => ({
  id: 'Maps',
  version,
  needs: { Json: '6' },
  files: { 'content/web.config.install.xdt': xdt(`<maps version="${version}" xdt:Transform="Insert"/>`) },
});
const FEED = [maps('1'), maps('2'), { id: 'Json', version: '6', files: { 'content/json.js': 'six' } }];

async function siteWithMaps() {
  const here = await siteHere(FEED);
  await here.install('Maps@1');
  return here;
}

test.each([
  ['6', 'six'],
  ['7', 'seven'],
])(
  'a package that the site takes over as version %s is neither repaired nor removed',
  async (version, text) => {
    const { site, call, installed, problems, read } = await siteWithMaps();
    writeFiles(site, {
      'packages.config': `<packages><package id="json" version="${version}" /></packages>`,
      'json.js': text,
    });
    expect(await installed()).toEqual(['Maps 1']);
    expect(await problems()).toEqual([]);
    expect(stepsOf(await call('repair'))).toEqual([]);
    expect(stepsOf(await call('remove', { id: 'Maps' }))).toEqual(['remove Maps 1']);
    expect(read('json.js')).toBe(text);
  },
);

test('an update after a deployment has overwritten web.config puts the new settings in', async () => {
  const { site, call, update, problems, read } = await siteWithMaps();
  const deployed = webConfig('<deployed />');
  writeFiles(site, { 'web.config': deployed });
  await update();
  expect(read('web.config')).toContain('<maps version="2"');
  expect(await problems()).toEqual([]);
  await call('remove', { id: 'Maps' });
  expect(read('web.config')).toBe(deployed);
});

test('verify reports a transformed file that is gone', async () => {
  const { site, problems } = await siteWithMaps();
  rmSync(join(site, 'web.config'));
  expect(await problems()).toEqual(['unreadable null web.config']);
});

test('a plan for the folder above a site points to the site', async () => {
  const { parent, site, call } = await siteHere(FEED);
  const { warnings } = await call('plan', { site: parent, packages: ['Json'] });
  expect(warnings).toEqual([expect.stringContaining(`no web.config, but ${site} has one`)]);
});

test('a lock file replaces an earlier one, and no other file', async () => {
  const { site, call, update, read } = await siteWithMaps();
  const lock = (name) => call('lock', { target: { path: join(site, name) } });
  const config = read('web.config');
  await expect(lock('web.config')).rejects.toThrow('a file that is not a lock file is there already');
  expect(read('web.config')).toBe(config);
  await lock('addons.lock');
  await update();
  await lock('addons.lock');
  expect(read('addons.lock')).toContain('"version": "2"');
});

test('an empty folder name is refused in plain words', async () => {
  const { core } = await siteHere([]);
  await expect(core.call('addons.installed', { site: '' })).rejects.toThrow('site: It is empty.');
});

test('a rollback does not take away a package that the site has taken over', async () => {
  const { site, call, read } = await siteWithMaps();
  writeFiles(site, { 'packages.config': '<packages><package id="Json" version="6" /></packages>' });
  await expect(call('rollback')).rejects.toThrow('written to packages.config');
  expect(read('json.js')).toBe('six');
});

test('after an upgrade of the site, updating all also moves a dependency that no longer fits', async () => {
  const cms = (version) => ({
    'packages.config': `<packages><package id="Cms" version="${version}" /></packages>`,
  });
  const { site, install, update, problems } = await siteHere(
    [
      { id: 'App', version: '1', needs: { Lib: '1', Json: '6' } },
      { id: 'Lib', version: '1', needs: { Cms: '[9,10)' } },
      { id: 'Lib', version: '2', needs: { Cms: '[10,11)' } },
      ...['6', '7'].map((version) => ({ id: 'Json', version })),
    ],
    cms(9),
  );
  await install('App');
  writeFiles(site, cms(10));
  expect(await update()).toMatchObject({
    steps: [{ id: 'Lib', version: '2', reason: 'dependency' }],
    warnings: [],
  });
  expect(await problems()).toEqual([]);
});

test('an id that nothing has is taken for a possible slip', async () => {
  const { install } = await siteHere(FEED);
  await expect(install('Maps.1')).rejects.toThrow('Check the spelling of Maps.1');
});
