import * as fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeZip } from '#core/files/write-zip.ts';
import { writePackage } from '../../electron/addons/sample/write-package.ts';
import { dumpDatabase } from '../support/core.ts';
import { snapshotFolder, tempFolder } from '../support/folders.ts';
import { siteHere } from './site-here.ts';
import { oldSiteFiles, STORE_PACKAGES, writeFeed } from './support.ts';

const stateOf = ({ site, core }) => [snapshotFolder(site), dumpDatabase(core.workspace.site)];

/** Stops the work at its first step, then its second, and so on, and answers with how many there were. */
async function stopAtEachStep(setting, message, run) {
  const before = stateOf(setting);
  for (let step = 1; ; step++) {
    const error = await run(step).then(
      () => null,
      (reason) => reason,
    );
    if (!error) return step;
    expect(error.message).toMatch(message);
    expect(stateOf(setting)).toEqual(before);
  }
}

test('a cancel at any step leaves all as it was', async () => {
  const setting = await siteHere(STORE_PACKAGES, oldSiteFiles());
  const cancelAt = (step) =>
    setting.call('install', { packages: ['Editor'] }, { isCancelled: () => --step <= 0 });
  expect(await stopAtEachStep(setting, /^Cancelled/, cancelAt)).toBeGreaterThan(30);
});

test('a plan that no longer holds is not carried out', async () => {
  const { call, feed, installed } = await siteHere([{ id: 'App', version: '1' }]);
  const { fingerprint } = await call('plan', { packages: ['App'] });
  await writeFeed(feed, [{ id: 'App', version: '2' }]);
  const install = call('install', { packages: ['App'], fingerprint });
  await expect(install).rejects.toThrow('has changed since the plan was made');
  expect(await installed()).toEqual([]);
});

const withFiles = (files) => (path) => writePackage(path, { id: 'App', version: '1', files });
const altered = (alter) => async (path) => {
  await withFiles({ 'content/a.txt': 'text' })(path);
  fs.writeFileSync(path, alter(fs.readFileSync(path)));
};
const withWrongChecksum = (bytes) => {
  bytes[bytes.lastIndexOf('PK\x01\x02') + 16] ^= 0xff;
  return bytes;
};

test.each([
  ['the file is empty', altered(() => '')],
  ['the file is truncated', altered((bytes) => bytes.subarray(0, -40))],
  ['this is not a NuGet package', altered(() => 'name,email')],
  ['it has no .nuspec', (path) => writeZip(path, [['epix.xml', '<a />']])],
  ['content/a.txt is damaged', altered(withWrongChecksum)],
  ['would land outside its folder', withFiles({ 'content/%2e%2e/%2e%2e/a.txt': 'a' })],
  ['two entries would both be', withFiles({ 'content/a.txt': 'a', 'Content/A.txt': 'b' })],
])('a file is refused by name, and changes nothing: %s', async (cause, write) => {
  const setting = await siteHere([]);
  const path = join(tempFolder(), 'bad.nupkg');
  await write(path);
  const before = stateOf(setting);
  await expect(setting.call('install', { files: [{ path }] })).rejects.toMatchObject({
    code: 'invalid-file',
    message: expect.stringMatching(new RegExp(`^bad\\.nupkg: .*${cause}`)),
  });
  expect(stateOf(setting)).toEqual(before);
});

test.each(['old.txt', 'new.txt'])(
  '%s, written by another program during an update, stops it and stays',
  async (name) => {
    const { site, install, call, read, installed } = await siteHere([
      { id: 'App', version: '1', files: { 'content/old.txt': '1' } },
      { id: 'App', version: '2', files: { 'content/old.txt': '2', 'content/new.txt': '2' } },
    ]);
    await install('App@1');
    const report = ({ step }) => step === 'writing' && fs.writeFileSync(join(site, name), 'theirs');
    await expect(call('update', {}, { report })).rejects.toThrow('Another program wrote');
    expect([read(name), await installed()]).toEqual(['theirs', ['App 1']]);
  },
);
