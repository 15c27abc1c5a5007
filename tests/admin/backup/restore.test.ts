import { hash } from 'node:crypto';
import fs, { readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { inspectFile } from '#core/files/input-file.ts';
import { writeZip } from '#core/files/write-zip.ts';
import { withZip } from '#core/files/zip.ts';
import { CurrentWorkspace } from '#core/root/current-workspace.ts';
import { webConfig, writeFiles } from '../../addons/support.ts';
import { cliFor } from '../../support/cli.ts';
import { NOW, openTestCore } from '../../support/core.ts';
import { snapshotFolder, tempFile, tempFolder } from '../../support/folders.ts';
import { backUp, contentsOf, expectSound, filledWorkspaces, restoredFrom, tamper } from './support.ts';

const MANIFEST = 'sitedeck-backup.json';
const filledWorkspace = filledWorkspaces();
let bytesOfBackup = null;

/** A backup of the filled workspace, made once. */
async function backupFile() {
  bytesOfBackup ??= readFileSync(await backUp(filledWorkspace()));
  return tempFile('backup.zip', bytesOfBackup);
}

/** A workspace that differs from the backup in both databases and in its files. */
function laterWorkspace() {
  const folder = writeFiles(filledWorkspace(), {
    'site/later.txt': 'later',
    'packages/feed/later.txt': 'later',
  });
  tamper(folder, 'site.db', `UPDATE content_versions SET saved_by = 'later'`);
  tamper(folder, 'audience.db', `UPDATE events SET value = 'later'`);
  return folder;
}

/** The backup with its map of entries changed. */
async function rezipped(change) {
  const limits = { kind: 'a zip', maxEntries: 100, maxUnpackedBytes: 2 ** 24 };
  const entries = await withZip(inspectFile(await backupFile(), ''), limits, (all) =>
    Promise.all(all.map(async (entry) => [entry.name, await entry.read()])),
  );
  const files = new Map(entries);
  const file = tempFile('backup.zip', '');
  await writeZip(file, change(files) ?? files);
  return file;
}

const withManifest = (change) =>
  rezipped((files) => {
    const manifest = JSON.parse(files.get(MANIFEST));
    change(manifest, files);
    files.set(MANIFEST, JSON.stringify(manifest));
  });

/** With a manifest that agrees, so that only a look at the file itself can tell. */
const withFile = (path, change) =>
  withManifest((manifest, files) => {
    const bytes = change(files.get(path));
    files.set(path, bytes);
    const listed = manifest.files.find((each) => each.path === path);
    Object.assign(listed, { bytes: bytes.length, sha256: hash('sha256', bytes) });
  });

test('what a restore replaces is kept as a whole workspace, and other files stay where they are', async () => {
  const folder = writeFiles(laterWorkspace(), { 'notes.txt': 'mine', 'packages/notes.txt': 'mine' });
  const before = contentsOf(folder);
  const { stdout } = await cliFor(folder)('restore', await backupFile(), '--now', NOW);
  const kept = join(folder, 'backups/before-restore-2025-03-10T120000Z');
  expect(stdout).toContain(`kept in ${kept}`);
  for (const name of ['notes.txt', 'packages/notes.txt']) {
    expect(readFileSync(join(folder, name), 'utf8')).toBe('mine');
    fs.renameSync(join(folder, name), join(kept, name));
  }
  expect(contentsOf(kept)).toEqual(before);
  expect(contentsOf(folder)).toEqual(contentsOf(filledWorkspace()));
  await expectSound(kept);

  const again = await cliFor(folder)('restore', await backupFile(), '--now', NOW, '--json');
  expect(again.json.keptIn).not.toBe(kept);
  expect(contentsOf(kept)).toEqual(before);
});

test('it works over a workspace that cannot be opened, and keeps the ruins', async () => {
  const folder = writeFiles(laterWorkspace(), { 'site.db': 'not a database'.repeat(99) });
  rmSync(join(folder, 'audience.db'));
  const { json } = await cliFor(folder)('restore', await backupFile(), '--json');
  expect(readFileSync(join(json.keptIn, 'site.db'), 'utf8')).toMatch(/^not a database/);
  await expectSound(folder);
});

test('it is refused while another has the workspace open, but a dry run checks the file', async () => {
  const { workspace, call } = await openTestCore();
  const sitedeck = cliFor(workspace.paths.root);
  expect((await sitedeck('restore', await backupFile(), '--json')).json.error).toMatchObject({
    code: 'busy',
    message: expect.stringContaining('Close every other Sitedeck'),
  });
  expect((await sitedeck('restore', await backupFile(), '--dry-run')).stdout).toContain('is sound');
  expect(readdirSync(workspace.paths.root).filter((name) => !name.includes('.db'))).toEqual([]);
  await call('workspace.save', { name: 'Still here' });
});

test.each([
  [
    'a real site',
    'where a real site is attached',
    async (folder) => {
      writeFiles(folder, { 'packages/web.config': webConfig(), 'packages/feed/theirs.txt': 'theirs' });
      await cliFor(folder)('addons', 'attach', join(folder, 'packages'));
    },
  ],
  [
    'what lies behind a link',
    'behind a link',
    (folder) => {
      symlinkSync(
        writeFiles(tempFolder(), { 'feed/theirs.txt': 'theirs' }),
        join(folder, 'packages'),
        'junction',
      );
    },
  ],
])('it does not replace %s', async (_, message, prepare) => {
  const folder = tempFolder();
  await prepare(folder);
  expect((await cliFor(folder)('restore', await backupFile())).stderr).toContain(message);
  expect(readdirSync(join(folder, 'packages/feed'))).toEqual(['theirs.txt']);
});

const renamed = (rename) => rezipped((files) => [...files].map(([name, bytes]) => [rename(name), bytes]));

test.each([
  [
    'inside a folder, with the clutter of a Mac',
    () =>
      rezipped((files) => [
        ...[...files].reverse().flatMap(([name, bytes]) => [
          [`My backup/${name}`, bytes],
          [`__MACOSX/My backup/${name.replace(/[^/]+$/, '._$&')}`, 'attributes'],
        ]),
        ['My backup/.DS_Store', 'clutter'],
      ]),
  ],
  ['with decomposed letters', () => renamed((name) => name.normalize('NFD'))],
  ['with names in the wrong code page', () => renamed((name) => name.replace('Å', '├à'))],
  [
    'with a manifest that an editor has saved',
    () =>
      rezipped((files) =>
        files.set(MANIFEST, `\ufeff${JSON.stringify(JSON.parse(files.get(MANIFEST)), null, 2)}\r\n`),
      ),
  ],
])('a backup that was zipped again %s restores the same', async (_, make) => {
  expect(contentsOf(await restoredFrom(await make()))).toEqual(contentsOf(filledWorkspace()));
});

const withBytes = (change) => async () => tempFile('backup.zip', change(readFileSync(await backupFile())));
const without = (name) => () => rezipped((files) => void files.delete(name));
function withVersion(bytes) {
  bytes.writeUInt32BE(99, 60);
  return bytes;
}

test.each([
  ['empty', withBytes(() => ''), 'the file is empty'],
  ['a text', withBytes(() => 'name,email'), 'this is not a Sitedeck backup'],
  ['cut short', withBytes((bytes) => bytes.subarray(0, -200)), 'the file is truncated'],
  ['overwritten in the middle', withBytes((bytes) => bytes.fill(7, 9000, 9010)), 'is damaged'],
  ['another zip', () => rezipped(() => [['epix.xml', '']]), 'this is not a Sitedeck backup'],
  ['a zip of a backup', () => rezipped(() => [['backup.zip', 'PK']]), 'Unzip it, and restore that one'],
  ["a zip of a workspace's folder", without(MANIFEST), 'unzip it and open that folder'],
  ['short of a file', without('site/kartor/Åre.txt'), 'site/kartor/Åre.txt is missing'],
  [
    'edited',
    () => rezipped((files) => files.set('site/kartor/Åre.txt', '3.0.0')),
    'Åre.txt has been changed',
  ],
  ['without JSON', () => rezipped((files) => files.set(MANIFEST, '{')), 'it is not JSON'],
  ['of a newer kind', () => withManifest((manifest) => manifest.format++), 'Update Sitedeck'],
  ['of a newer format', () => withFile('site.db', withVersion), 'Update Sitedeck'],
  [
    'with a damaged database',
    () => withFile('audience.db', (bytes) => bytes.fill(7, 16_384, 24_576)),
    'its audience.db is damaged',
  ],
  ['with an empty database', () => withFile('site.db', () => Buffer.alloc(0)), 'its site.db is damaged'],
  ['with one database', () => withManifest((manifest) => manifest.files.pop()), 'it lacks audience.db'],
  [
    'leading out',
    () => withManifest(({ files }) => Object.assign(files[0], { path: 'site/../../x' })),
    'the name is not allowed',
  ],
  [
    'with a stray file',
    () => withManifest(({ files }) => Object.assign(files[0], { path: 'site.db-wal' })),
    'has no place',
  ],
  [
    'claiming the backups',
    () => withManifest(({ folders }) => folders.push('Backups')),
    'the folder is not allowed',
  ],
])('a file that is %s is refused, and nothing changes', async (_, make, message) => {
  const [file, folder] = [await make(), filledWorkspace()];
  const before = snapshotFolder(folder);
  for (const flags of [[], ['--dry-run']]) {
    const { status, json } = await cliFor(folder)('restore', file, '--json', ...flags);
    expect([status, json.error.message]).toEqual([1, expect.stringMatching(/^backup\.zip: /)]);
    expect(json.error.message).toContain(message);
  }
  expect(snapshotFolder(folder)).toEqual(before);
});

test('a refused restore makes no folder', async () => {
  const parent = tempFolder();
  expect((await cliFor(join(parent, 'new'))('restore', await without(MANIFEST)())).status).toBe(1);
  expect(readdirSync(parent)).toEqual([]);
});

/** Lets so many renames through. After that, `isLasting` ones all fail, as if the process had died. */
function failRenameAfter(allowed, isLasting) {
  const { renameSync } = fs;
  let calls = 0;
  const spy = vi.spyOn(fs, 'renameSync').mockImplementation((...args) => {
    if (calls++ === allowed || (isLasting && calls > allowed))
      throw Object.assign(new Error(), { code: 'EBUSY' });
    renameSync(...args);
  });
  syncBuiltinESMExports();
  return () => {
    spy.mockRestore();
    syncBuiltinESMExports();
  };
}

test.each([
  ['stops for good', true],
  ['fails once', false],
])('wherever the swap %s, the next start finds the old or the new workspace whole', async (_, isLasting) => {
  const [file, old, restored] = [
    await backupFile(),
    contentsOf(laterWorkspace()),
    contentsOf(filledWorkspace()),
  ];
  const outcomes = [];
  for (let allowed = 0, status = 1; status !== 0; allowed++) {
    const folder = laterWorkspace();
    const mend = failRenameAfter(allowed, isLasting);
    ({ status } = await cliFor(folder)('restore', file).finally(mend));
    await expectSound(folder);
    const [kept] = fs.globSync(join(folder, 'backups/before-restore-*'));
    expect([contentsOf(folder), kept && contentsOf(kept)]).toEqual(kept ? [restored, old] : [old, undefined]);
    outcomes.push(kept ? 'new' : 'old');
  }
  expect(outcomes.join(' ')).toMatch(isLasting ? /^(old ){2}(new ){12}/ : /^(old ){9}(new ){5}/);
});

test('sign-ins do not come back to life', async () => {
  const folder = filledWorkspace();
  tamper(folder, 'site.db', `INSERT INTO sign_ins VALUES ('one', 1, 'hash', '', '', '${NOW}', '${NOW}')`);
  expect(contentsOf(folder).site.sign_ins).toHaveLength(1);
  expect(contentsOf(await restoredFrom(await backUp(folder))).site.sign_ins).toEqual([]);
});

test('a console restores in two steps, and can go back to what it replaced, or delete that', async () => {
  const folder = laterWorkspace();
  const before = contentsOf(folder);
  const current = new CurrentWorkspace(await openTestCore({ folder }), tempFolder(), {
    closing() {},
    opened() {},
  });
  onTestFinished(() => current.core.close());
  const call = (...args) => current.core.call(...args);
  const source = { path: await backupFile() };

  const unwanted = await call('backup.unpack', { source });
  await call('backup.discard', unwanted);
  await expect(call('backup.restore', unwanted)).rejects.toMatchObject({ code: 'not-found' });

  const halfCleared = await call('backup.unpack', { source });
  rmSync(join(folder, `cache/unpacked-${halfCleared.id}/waiting/blobs`), { recursive: true });
  await expect(call('backup.restore', halfCleared)).rejects.toMatchObject({ code: 'not-found' });

  const { keptIn } = await call('backup.restore', await call('backup.unpack', { source }));
  expect(contentsOf(folder)).toEqual(contentsOf(filledWorkspace()));
  const { site } = current.core.workspace;
  expect(site.prepare('SELECT action, subject FROM audit_log ORDER BY id DESC').get()).toEqual({
    action: 'backup.restore',
    subject: 'backup.zip',
  });

  const { items } = await call('backup.kept', {});
  expect(items).toMatchObject([{ reason: 'restore', madeAt: NOW, path: keptIn }]);
  await expect(call('backup.deleteKept', { name: '../site.db' })).rejects.toMatchObject({
    code: 'not-found',
  });

  const back = await call('backup.restore', await call('backup.unpack', { source: { kept: items[0].name } }));
  expect(contentsOf(folder)).toEqual(before);
  expect(contentsOf(keptIn)).toEqual(before);
  for (const path of [keptIn, back.keptIn]) await call('backup.deleteKept', { name: basename(path) });
  expect(readdirSync(dirname(keptIn))).toEqual(['last-backup.txt']);
});
