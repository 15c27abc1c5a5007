import { cpSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { afterAll, beforeAll, expect } from 'vitest';
import { fixedClock } from '#core/clock.ts';
import { openCore } from '#core/root/open-core.ts';
import { writeFeed, writeFiles } from '../../addons/support.ts';
import { guidOf, page, smallSite, writePackage } from '../../content/support/packages.ts';
import { cliFor } from '../../support/cli.ts';
import { dumpDatabase, NOW } from '../../support/core.ts';
import { snapshotFolder, tempFolder } from '../../support/folders.ts';

const LINK = `<a href="~/link/${guidOf('About').replaceAll('-', '')}.aspx">About</a>`;

/** Answers with a function that gives a test its own copy of a workspace with some of everything. */
export function filledWorkspaces() {
  const scratch = mkdtempSync(join(tmpdir(), 'sitedeck test-'));
  const original = join(scratch, 'workspace');
  beforeAll(() => fill(original, scratch), 60_000);
  afterAll(() => rmSync(scratch, { recursive: true, force: true }));
  return () => {
    const folder = tempFolder();
    cpSync(original, folder, { recursive: true });
    return folder;
  };
}

async function fill(folder, scratch) {
  const { call, close } = await openCore(folder, fixedClock(NOW));
  const file = { path: join(scratch, 'site.episerverdata') };
  const links = page('Links', 'Start', { languages: { en: { values: { Body: LINK } } } });
  await writePackage(file.path, [...smallSite(), links]);
  await call('content.import', { file });
  writeFiles(scratch, {
    'events.csv':
      'email,time,type\nelin@example.com,2025-03-01T10:00:00Z,visit\nbo@example.com,2025-03-02,buy\n',
  });
  await call('events.import', { files: [{ path: join(scratch, 'events.csv') }] });
  const maps = (version) => ({ id: 'Maps', version, files: { 'content/kartor/Åre.txt': version } });
  await writeFeed(join(folder, 'packages/feed'), [maps('1.0.0'), maps('2.0.0')]);
  await call('addons.addFeed', { folder: 'packages/feed' });
  await call('addons.install', { packages: ['Maps@1.0.0'] });
  await call('addons.update', { packages: [] });
  await close();
}

/** Changes a database behind Sitedeck's back. */
export function tamper(folder, name, statements) {
  new Sqlite(join(folder, name)).exec(`PRAGMA foreign_keys = OFF; ${statements}`).close();
}

/** Every row and file that a restore has to bring back. The audit log is left out, since it notes the backup. */
export function contentsOf(folder) {
  const rowsOf = (name) => {
    const db = new Sqlite(join(folder, name));
    const { audit_log, ...tables } = dumpDatabase(db);
    db.close();
    return tables;
  };
  const files = ['blobs', 'site', 'addon-undo', 'packages', 'feed']
    .filter((name) => existsSync(join(folder, name)))
    .flatMap((name) => Object.entries(snapshotFolder(join(folder, name))).map((entry) => [name, ...entry]))
    .filter(([name, , hash]) => name === 'site' || hash !== 'folder');
  return { site: rowsOf('site.db'), audience: rowsOf('audience.db'), files: files.sort() };
}

export async function backUp(folder) {
  const file = join(tempFolder(), 'backup.zip');
  expect(await cliFor(folder)('backup', file)).toMatchObject({ status: 0 });
  return file;
}

export async function restoredFrom(file) {
  const folder = join(tempFolder(), 'new/workspace');
  expect((await cliFor(folder)('restore', file, '--json')).json).toMatchObject({ folder, keptIn: null });
  return folder;
}

export async function expectSound(folder) {
  expect((await cliFor(folder)('check', '--json')).json).toEqual({ problems: [] });
}
