import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { afterAll, beforeAll } from 'vitest';
import { fixedClock } from '#core/clock.ts';
import { openCore } from '#core/root/open-core.ts';
import { writeFeed, writeFiles } from '../../addons/support.ts';
import { guidOf, page, smallSite, writePackage } from '../../content/support/packages.ts';
import { NOW } from '../../support/core.ts';
import { tempFolder } from '../../support/folders.ts';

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
