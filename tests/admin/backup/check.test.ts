import { existsSync, globSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeFiles } from '../../addons/support.ts';
import { cliFor } from '../../support/cli.ts';
import { openTestCore } from '../../support/core.ts';
import { snapshotFolder, tempFolder } from '../../support/folders.ts';
import { filledWorkspaces, tamper } from './support.ts';

const filledWorkspace = filledWorkspaces();

/** The problems that the command reports, having made sure that it changed nothing. */
async function problemsIn(folder) {
  const before = snapshotFolder(folder);
  const { status, json } = await cliFor(folder)('check', '--json');
  expect(snapshotFolder(folder)).toEqual(before);
  expect(status).toBe(json.problems.length > 0 ? 1 : 0);
  return json.problems;
}

const kindsIn = async (folder) => (await problemsIn(folder)).map(({ kind }) => kind);
const logoIn = (folder) =>
  globSync(join(folder, 'blobs/*/*')).find((path) => readFileSync(path, 'latin1').endsWith('logo'));

test('a sound workspace passes, also with a file that nothing names', async () => {
  const folder = writeFiles(filledWorkspace(), { [`blobs/ab/${'ab'.repeat(32)}`]: 'left over' });
  expect(await problemsIn(folder)).toEqual([]);
});

test('a folder without a workspace gets one, with a warning', async () => {
  const folder = tempFolder();
  const { status, stderr } = await cliFor(folder)('check');
  expect([status, stderr]).toEqual([0, expect.stringContaining('held no workspace')]);
  expect(existsSync(join(folder, 'site.db'))).toBe(true);
});

function overwrite(path, start) {
  writeFileSync(path, readFileSync(path).fill(0x5a, start, start + 8192));
}

test.each(
  ['site.db', 'audience.db'].flatMap((name) => [
    [name, 'deleted', rmSync, 'lostDatabase'],
    [name, 'emptied', truncateSync, 'lostDatabase'],
    [name, 'cut short', (path) => truncateSync(path, 50_000), 'damagedDatabase'],
    [name, 'overwritten at its start', (path) => overwrite(path, 0), 'damagedDatabase'],
    [name, 'overwritten further in', (path) => overwrite(path, 16_384), 'damagedDatabase'],
  ]),
)('%s %s is found', async (name, _, damage, kind) => {
  const folder = filledWorkspace();
  damage(join(folder, name));
  expect(await problemsIn(folder)).toMatchObject([
    { area: 'database', kind, message: expect.stringMatching(`^${name} .* Restore a backup\\.$`) },
  ]);
});

test.each([[['site.db']], [['audience.db']], [['site.db', 'audience.db']]])(
  'a workspace that has lost %s is not opened, so that nothing hides the loss',
  async (names) => {
    const folder = filledWorkspace();
    for (const name of names) rmSync(join(folder, name));
    const { status, stderr } = await cliFor(folder)('content', 'list');
    expect([status, stderr]).toEqual([1, expect.stringContaining(`${names[0]} is missing or empty`)]);
    expect(await kindsIn(folder)).toEqual(names.map(() => 'lostDatabase'));
  },
);

test('a first start that was cut off between the two databases is no loss', async () => {
  const { workspace, close } = await openTestCore();
  const { root } = workspace.paths;
  await close();
  tamper(root, 'site.db', 'DELETE FROM settings');
  rmSync(join(root, 'audience.db'));
  expect(await problemsIn(root)).toEqual([]);
  expect((await cliFor(root)('content', 'list')).status).toBe(0);
});

const idOf = (name) => `(SELECT item_id FROM content_versions WHERE name = '${name}')`;

test.each([
  ['site', 'unusableDatabase', 'PRAGMA user_version = 99'],
  ['site', 'lostTables', 'DROP TRIGGER content_item_moved'],
  ['site', 'brokenKeys', 'DELETE FROM content_records'],
  ['site', 'outsideTree', `UPDATE content_items SET parent_id = ${idOf('Team')} WHERE id = ${idOf('About')}`],
  ['site', 'wrongChildCount', `UPDATE content_items SET child_count = 0 WHERE id = ${idOf('About')}`],
  ['site', 'noMasterLanguage', `UPDATE content_items SET master_language = 'fi' WHERE id = ${idOf('News')}`],
  ['site', 'wrongBranch', `UPDATE content_versions SET language = 'fi' WHERE name = 'Nyheter'`],
  ['site', 'unreadableValues', `UPDATE content_versions SET properties = '[{' WHERE name = 'News'`],
  ['site', 'wrongAddress', `UPDATE content_branches SET folded_segment = 'x' WHERE segment = 'news'`],
  ['site', 'wrongSearchIndex', `INSERT INTO content_search (content_search) VALUES ('delete-all')`],
  ['site', 'wrongLinkIndex', 'DELETE FROM content_links'],
  ['site', 'wrongTrash', `INSERT INTO content_trash VALUES (${idOf('News')}, NULL, '', '')`],
  ['audience', 'brokenKeys', 'DELETE FROM profiles WHERE id = 1'],
  ['audience', 'unreadableProfile', `UPDATE profiles SET info = '{'`],
  ['audience', 'wrongProfileIndex', `UPDATE profiles SET search_text = ''`],
  ['audience', 'wrongActivity', 'UPDATE events SET time = time + 1'],
  [
    'audience',
    'wrongDeviceScope',
    `INSERT INTO scopes VALUES (2, 'shop', NULL, 0); INSERT INTO devices VALUES (2, 'phone', 1)`,
  ],
  ['audience', 'unreadableEvent', `UPDATE events SET payload = '{'`],
])('in %s.db, %s is found', async (name, kind, statements) => {
  const folder = filledWorkspace();
  tamper(folder, `${name}.db`, statements);
  expect([...new Set(await kindsIn(folder))]).toEqual([kind]);
});

test.each([
  ['missingBlob', rmSync],
  ['alteredBlob', (path) => writeFileSync(path, '\x89PNG lego', 'latin1')],
])('%s is found, and named as the user knows it', async (kind, damage) => {
  const folder = filledWorkspace();
  damage(logoIn(folder));
  expect(await problemsIn(folder)).toMatchObject([
    { area: 'media', kind, message: expect.stringContaining('"Logo.png"') },
  ]);
});

test.each([
  ['site/kartor/Åre.txt', 'addon', 'sitedeck addons repair'],
  ['site/App_Data/Sitedeck/ledger.json', 'lostLedger', 'from a backup'],
  ['addon-undo', 'lostRollback', 'roll back'],
])('the loss of %s is found', async (path, kind, advice) => {
  const folder = filledWorkspace();
  rmSync(join(folder, path), { recursive: true });
  expect(await problemsIn(folder)).toMatchObject([
    { area: 'addons', kind, message: expect.stringContaining(advice) },
  ]);
});

test('one damaged database hides nothing else', async () => {
  const folder = filledWorkspace();
  overwrite(join(folder, 'audience.db'), 0);
  rmSync(logoIn(folder));
  writeFileSync(join(folder, 'site/kartor/Åre.txt'), 'edited');
  expect(await kindsIn(folder)).toEqual(['damagedDatabase', 'missingBlob', 'addon']);
});

test('the console gets the same report from a job', async () => {
  const folder = filledWorkspace();
  rmSync(logoIn(folder));
  const problems = await problemsIn(folder);
  const { call } = await openTestCore({ folder });
  expect(await call('workspace.check', {})).toEqual({ problems });
});
