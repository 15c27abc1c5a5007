import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { inspectFile } from '#core/files/input-file.ts';
import { readLock } from '../../electron/addons/advice/lock-file.ts';
import { cliFor } from '../support/cli.ts';
import { snapshotFolder, tempFolder } from '../support/folders.ts';
import { openSite } from './open-site.ts';
import { stepsOf, writeFeed, writeFiles } from './support.ts';

const APP = { id: 'App', version: '1', needs: { Lib: '1', Json: '6' }, files: { 'content/app.js': 'app' } };
const lib = (version, text = 'lib') => ({ id: 'Lib', version, files: { 'content/lib.js': text } });
const SITE = { 'packages.config': '<packages><package id="Json" version="6" /></packages>' };

async function lockedSite() {
  const opened = await openSite([APP, lib('1'), lib('2'), { id: 'Json', version: '6' }], SITE);
  await opened.core.call('addons.install', { ...opened.scope, packages: ['App'], strategy: 'highest' });
  const path = join(tempFolder(), 'addons.lock');
  await opened.core.call('addons.lock', { site: opened.site, target: { path } });
  return { ...opened, path };
}

test('a lock file gives another site the same versions, from the copies with the right hashes', async () => {
  const { feed, path } = await lockedSite();
  const rebuilt = await writeFeed(tempFolder(), [lib('2', 'rebuilt')]);
  const site = writeFiles(tempFolder(), SITE);
  const cli = cliFor();
  const addons = (...args) =>
    cli('addons', ...args, '--site', site, '--feed', rebuilt, '--feed', feed, '--json');

  expect(stepsOf((await addons('reproduce', path)).json)).toEqual(['install Lib 2', 'install App 1']);
  expect(readFileSync(join(site, 'lib.js'), 'utf8')).toBe('lib');
  expect((await addons('reproduce', path)).json).toMatchObject({ steps: [], warnings: [] });
  const { file } = (await addons('lock', join(tempFolder(), 'again.lock'))).json;
  expect(readFileSync(file, 'utf8')).toBe(readFileSync(path, 'utf8'));
});

test('a changed package, or one that is not locked, is refused before any write', async () => {
  const { core, feed, path } = await lockedSite();
  const reproduce = (site) => core.call('addons.install', { site, feeds: [feed], lock: { path } });
  await expect(reproduce(tempFolder())).rejects.toThrow('Json is needed by App on this site, but is not in');

  await writeFeed(feed, [lib('2', 'changed')]);
  const site = writeFiles(tempFolder(), SITE);
  const before = snapshotFolder(site);
  await expect(reproduce(site)).rejects.toThrow('Lib.2.nupkg: this is not the Lib 2 that was locked.');
  expect(snapshotFolder(site)).toEqual(before);

  await core.call('addons.install', { site, feeds: [feed], packages: ['Lib@2'] });
  await expect(reproduce(site)).rejects.toThrow('Lib 2 is installed from another package');
});

const ENTRY = { id: 'App', version: '1.0', sha256: 'a'.repeat(64), requested: true };
const lockOf = (...packages) => JSON.stringify({ sitedeckLock: 1, packages });
const read = (bytes) => readLock(inspectFile(join(writeFiles(tempFolder(), { a: bytes }), 'a'), 'a.lock'));

test('a lock file reads the same with a byte-order mark, in UTF-16 and with hashes in capitals', () => {
  const text = `\uFEFF${lockOf({ ...ENTRY, sha256: 'A'.repeat(64) })}\r\n`;
  for (const bytes of [text, Buffer.from(text, 'utf16le'), Buffer.from(text, 'utf16le').swap16()])
    expect([...read(bytes).values()]).toEqual([ENTRY]);
});

test.each([
  ['# yarn lockfile v1', 'a.lock: a lock file is JSON'],
  ['{"packages":[]}', 'not a lock file that Sitedeck has written'],
  ['{"sitedeckLock":2}', 'a newer Sitedeck'],
  [lockOf({ ...ENTRY, sha256: 'abc' }), 'a.lock: packages[0].sha256: Not a SHA-256 hash.'],
  [lockOf(ENTRY, { ...ENTRY, id: 'app' }), 'app is listed twice'],
])('refuses the lock file %s', (text, message) => {
  expect(() => read(text)).toThrow(message);
});
