import { execFileSync } from 'node:child_process';
import {
  existsSync,
  globSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { belongings } from '#core/root/upkeep.ts';
import { MAX_FILES } from '../../../electron/admin/backup/manifest.ts';
import { writeBackup } from '../../../electron/admin/backup/write-backup.ts';
import { webConfig, writeFiles } from '../../addons/support.ts';
import { cliFor } from '../../support/cli.ts';
import { NOW, openTestCore } from '../../support/core.ts';
import { snapshotFolder, tempFile, tempFolder } from '../../support/folders.ts';
import { backUp, contentsOf, expectSound, filledWorkspaces, restoredFrom, tamper } from './support.ts';

const filledWorkspace = filledWorkspaces();

test('a backup restores in another folder, where the feed and the rollback still work', async () => {
  const folder = filledWorkspace();
  mkdirSync(join(folder, 'site/App_Data/empty'));
  const before = contentsOf(folder);
  const file = await backUp(folder);
  rmSync(folder, { recursive: true });

  const copy = await restoredFrom(file);
  expect(contentsOf(copy)).toEqual(before);
  await expectSound(copy);
  const sitedeck = cliFor(copy);
  await sitedeck('addons', 'rollback');
  expect(readFileSync(join(copy, 'site/kartor/Åre.txt'), 'utf8')).toBe('1.0.0');
  expect((await sitedeck('addons', 'update', '--json')).json.steps).toMatchObject([{ version: '2.0.0' }]);
});

test('the time is noted and the file is private, but a dry run leaves neither', async () => {
  const { call } = await openTestCore();
  const target = { path: join(tempFolder(), 'backup.zip') };
  const lastBackupAt = async () => (await call('backup.status', {})).items[0].lastBackupAt;
  await call('backup.create', { target }, { dryRun: true });
  expect([await lastBackupAt(), readdirSync(join(target.path, '..'))]).toEqual([null, []]);
  await call('backup.create', { target });
  expect([await lastBackupAt(), readdirSync(join(target.path, '..'))]).toEqual([NOW, ['backup.zip']]);
  if (process.platform !== 'win32') expect(statSync(target.path).mode & 0o077).toBe(0);
});

test('what it does not hold is named: a real site, an outside feed, a link and lost media', async () => {
  const folder = filledWorkspace();
  const [site, feed] = [writeFiles(tempFolder(), { 'web.config': webConfig() }), tempFolder()];
  const { call, close } = await openTestCore({ folder });
  await call('addons.attach', { folder: site });
  await call('addons.addFeed', { folder: feed });
  await close();
  symlinkSync(site, join(folder, 'site/linked'), 'junction');
  const [missing, altered] = globSync('blobs/*/*', { cwd: folder }).map((path) => path.replaceAll('\\', '/'));
  rmSync(join(folder, missing));
  writeFileSync(join(folder, altered), 'other bytes');

  const file = join(tempFolder(), 'backup.zip');
  const { json, stderr } = await cliFor(folder)('backup', file, '--json');
  expect(Object.fromEntries(json.leftOut.map(({ kind, path }) => [kind, path]))).toEqual({
    attachedSite: site,
    folder: feed,
    unfit: 'site/linked',
    missing,
    altered,
  });
  expect(stderr).toContain(`The attached site ${site} is not included.`);
  const before = snapshotFolder(site);
  expect(existsSync(join(await restoredFrom(file), 'site/linked'))).toBe(false);
  expect(snapshotFolder(site)).toEqual(before);
});

test('a damaged database does not take the place of a good backup', async () => {
  const folder = filledWorkspace();
  tamper(folder, 'audience.db', `PRAGMA ignore_check_constraints = ON; UPDATE scopes SET is_implied = 7`);
  const file = tempFile('backup.zip', 'the earlier backup');
  const { status, stderr } = await cliFor(folder)('backup', file);
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/audience\.db is damaged .* no backup was made/),
  ]);
  expect(readdirSync(join(file, '..'))).toEqual(['backup.zip']);
  expect(readFileSync(file, 'utf8')).toBe('the earlier backup');
});

test('whatever is backed up can be restored, also with damage that only a check finds', async () => {
  const folder = filledWorkspace();
  tamper(folder, 'audience.db', 'DROP INDEX events_by_device; DELETE FROM profiles WHERE id = 1');
  expect(contentsOf(await restoredFrom(await backUp(folder)))).toEqual(contentsOf(folder));
});

test('more files than a restore would take are refused before any is read', async () => {
  const { workspace } = await openTestCore();
  const media = new Map(Array.from({ length: MAX_FILES }, (_, number) => [`blobs/${number}`, '']));
  const supervisor = { progress: expect.unreachable, throwIfCancelled() {} };
  const order = {
    workspace,
    belongings: { ...belongings, media: () => media },
    now: new Date(NOW),
    supervisor,
  };
  await expect(writeBackup(tempFile('backup.zip', ''), order)).rejects.toMatchObject({ code: 'too-large' });
});

/** Lets another Sitedeck do something as the backup reports progress on `subject` for the first time. */
async function backUpWhile(folder, subject, meanwhile) {
  const { workspace } = await openTestCore({ folder });
  const file = tempFile('backup.zip', '');
  let isDone = false;
  function progress(step) {
    if (isDone || step.subject !== subject) return;
    isDone = true;
    meanwhile();
  }
  const supervisor = { progress, throwIfCancelled() {} };
  await writeBackup(file, { workspace, belongings, now: new Date(NOW), supervisor });
  expect(isDone).toBe(true);
  return restoredFrom(file);
}

function runElsewhere(folder, ...args) {
  execFileSync(process.execPath, ['bin/sitedeck.js', ...args, '-w', folder], { stdio: 'pipe' });
}

test('a write during the backup does not wait, and is not in it', async () => {
  const folder = filledWorkspace();
  const before = contentsOf(folder);
  const copy = await backUpWhile(folder, 'site.db', () => {
    tamper(folder, 'site.db', `UPDATE content_versions SET name = 'Later'`);
    tamper(folder, 'audience.db', 'DELETE FROM events');
  });
  expect(contentsOf(copy)).toEqual(before);
});

test.each([
  ['an add-on change', 'site', ['addons', 'remove', 'Maps']],
  ['the undoing of an import, which removes media,', 'site.db', ['content', 'undo']],
])('%s during the backup is wholly in it', async (_, subject, command) => {
  const folder = filledWorkspace();
  const before = contentsOf(folder);
  const copy = await backUpWhile(folder, subject, () => runElsewhere(folder, ...command));
  await expectSound(copy);
  expect(contentsOf(copy).files).not.toEqual(before.files);
  expect(contentsOf(copy)).toEqual(contentsOf(folder));
});

test('backups that race with installs are all sound', async () => {
  const folder = filledWorkspace();
  const { call } = await openTestCore({ folder });
  const files = [1, 2, 3].map((number) => join(tempFolder(), `${number}.zip`));
  let isOver = false;
  const installing = (async () => {
    for (let round = 0; !isOver; round++)
      await call('addons.update', { packages: [`Maps@${1 + (round % 2)}.0.0`] });
  })();
  for (const path of files) await call('backup.create', { target: { path } });
  isOver = true;
  await installing;
  for (const file of files) await expectSound(await restoredFrom(file));
});

test.each(['site', 'site.db', 'blobs', 'audience.db'])(
  'cancelling at %s leaves nothing, and no lock',
  async (subject) => {
    const { workspace } = await openTestCore({ folder: filledWorkspace() });
    const file = tempFile('backup.zip', '');
    function progress(step) {
      if (step.subject === subject) throw new Error('cancelled');
    }
    const order = {
      workspace,
      belongings,
      now: new Date(NOW),
      supervisor: { progress, throwIfCancelled() {} },
    };
    await expect(writeBackup(file, order)).rejects.toThrow('cancelled');
    expect(readdirSync(join(file, '..'))).toEqual(['backup.zip']);
    expect([workspace.site.inTransaction, workspace.audience.inTransaction]).toEqual([false, false]);
    expect(readdirSync(workspace.paths.ownSite)).not.toContain('.sitedeck-lock');
  },
);
