import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { ConfigFile } from '../../electron/addons/transforms/config-file.ts';
import { decode, encode } from '../../electron/addons/transforms/encoding.ts';
import { describeDifference } from '../../shared/addons/config-difference.ts';
import { snapshotFolder } from '../support/folders.ts';
import { siteHere } from './site-here.ts';
import { merging, SITE, xdt } from './transform-support.ts';

const addon = (id, files, needs) => ({ id, version: '1.0.0', files, needs });
const MAPS = addon('Maps', {
  'content/Web.config.install.xdt': xdt(
    '<modules><add type="$RootNamespace$.Map" cost="$$5" xdt:Transform="Insert"/></modules>',
  ),
  'content/app.config.transform': '<configuration><a/></configuration>',
  'content/Configs/maps.config': '<maps>\n</maps>\n',
  'content/Configs/new.config.transform': '<new><a/></new>',
});
const TILES = addon(
  'Tiles',
  { 'content/Configs/maps.config.install.xdt': xdt('<tiles xdt:Transform="Insert"/>', 'maps') },
  { Maps: '1.0' },
);
const FILES = {
  'web.config': SITE,
  'Shop.csproj':
    '<Project><PropertyGroup><RootNamespace>Fjallvind.Web</RootNamespace></PropertyGroup></Project>',
};

test('a removal leaves nothing behind in any config file, and a rollback brings it all back', async () => {
  const { site, call, install, problems } = await siteHere([MAPS, TILES], FILES);
  const before = snapshotFolder(site);
  const { configs } = await call('plan', { packages: ['Tiles'] });
  expect(configs.map(({ action, path }) => `${action} ${path}`)).toEqual([
    'replace web.config',
    'add Configs/new.config',
    'replace Configs/maps.config',
  ]);
  expect(describeDifference(configs[0])).toContain(
    '-\t<modules />\n+\t<modules>\n+\t\t<add type="Fjallvind.Web.Map" cost="$5" />\n+\t</modules>\n',
  );
  expect(snapshotFolder(site)).toEqual(before);

  await install('Tiles');
  const installed = snapshotFolder(site);
  expect(readFileSync(join(site, 'Configs/maps.config'), 'utf8')).toBe('<maps>\n  <tiles />\n</maps>\n');
  expect(await problems()).toEqual([]);

  expect((await call('remove', { id: 'Tiles' })).warnings).toEqual([]);
  expect(snapshotFolder(site)).toEqual(before);
  const rollback = await call('rollback');
  expect(rollback.configs).toContainEqual(configs[0]);
  expect(snapshotFolder(site)).toEqual(installed);
});

test('a faulty transform refuses the whole install, and one that does not fit is left to the user', async () => {
  const faulty = addon(
    'Faulty',
    { 'content/web.config.install.xdt': xdt('\n<a xdt:Transform="Merge"/>') },
    { Maps: '1.0' },
  );
  const odd = addon('Odd', {
    'content/web.config.transform': '<configuration>\n<a b="$Port$"/></configuration>',
  });
  const { site, install } = await siteHere([MAPS, faulty, odd], FILES);
  const before = snapshotFolder(site);
  await expect(install('Faulty')).rejects.toThrow('Faulty: content/web.config.install.xdt: line 2:');
  expect(snapshotFolder(site)).toEqual(before);

  expect((await install('Odd')).warnings).toEqual([expect.stringContaining('line 2 needs $Port$')]);
  expect(snapshotFolder(site)).toMatchObject(before);
});

test.each([
  ['utf-8', '\uFEFF', 'utf-8', 'å→'],
  ['utf-16le', '\uFEFF', 'utf-16', 'å→'],
  ['utf-16be', '\uFEFF', 'utf-16', 'å→'],
  ['iso-8859-1', '', 'iso-8859-1', 'å&#8594;'],
  ['windows-1252', '', 'utf-8', 'å&#8594;'],
])('a file in %s keeps its encoding and its mark', (encoding, mark, declared, written) => {
  const bytesWith = (more) =>
    iconv.encode(
      `${mark}<?xml version="1.0" encoding="${declared}"?><configuration><a b="ö"/>${more}</configuration>`,
      encoding,
      { addBOM: false },
    );
  const decoded = decode(bytesWith(''), 'web.config');
  const file = new ConfigFile('web.config', decoded.encoding, decoded.text, []);
  file.put('Maps', 'maps', [merging('<c d="å→"/>')]);
  expect(encode(file.text, file.encoding)).toEqual(bytesWith(`<c d="${written}" />`));
  file.withdraw('maps');
  expect(encode(file.text, file.encoding)).toEqual(bytesWith(''));
});
