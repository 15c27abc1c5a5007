import { existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { migrations } from '#core/root/migrations.ts';
import { stateOf } from '#core/root/sample-state.ts';
import { openWorkspace } from '#core/workspace.ts';
import { sampleMark } from '../../../electron/admin/workspace-info.ts';
import { writeFiles } from '../../addons/support.ts';
import { runBuiltCli } from '../../support/built-cli.ts';
import { cliFor } from '../../support/cli.ts';
import { openTestCore } from '../../support/core.ts';
import { unpackFixture } from '../../support/fixtures.ts';
import { snapshotFolder, tempFolder } from '../../support/folders.ts';
import { contentsOf, expectSound, restoredFrom } from './support.ts';

const backupsIn = (folder) =>
  existsSync(join(folder, 'backups')) ? readdirSync(join(folder, 'backups')) : [];

test('of several that open an earlier format at once, one makes a backup, which restores as that format', async () => {
  const folder = await unpackFixture('format-1');
  const before = contentsOf(folder);
  const processes = [1, 2].map(() => runBuiltCli(['content', 'list', '-w', folder]));
  const here = [1, 2].map(() => cliFor(folder)('content', 'list'));
  expect(await Promise.all([...processes, ...here])).toMatchObject(Array(4).fill({ status: 0 }));
  expect(backupsIn(folder)).toEqual([expect.stringMatching(/^before-upgrade-.*\.zip$/)]);
  expect(contentsOf(folder)).not.toEqual(before);

  const copy = await restoredFrom(join(folder, 'backups', backupsIn(folder)[0]));
  await expectSound(copy);
  expect(contentsOf(copy)).toEqual(before);
});

test('without a backup the upgrade does not start', async () => {
  const folder = writeFiles(await unpackFixture('format-1'), { backups: 'a file in the way' });
  const before = contentsOf(folder);
  const { status, stderr } = await cliFor(folder)('content', 'list');
  expect([status, stderr]).toEqual([1, expect.stringContaining('no backup could be made first')]);
  expect(contentsOf(folder)).toEqual(before);
  rmSync(join(folder, 'backups'));
  expect((await cliFor(folder)('content', 'list')).status).toBe(0);
});

test("the three newest are kept, and the user's own files beside them", async () => {
  const earlier = [1, 2, 3].map((day) => `before-upgrade-2024-01-0${day}T120000Z.zip`);
  const others = ['before-restore-2020-01-01T120000Z', 'mine.zip'];
  const folder = await unpackFixture('format-1');
  for (const name of [...earlier, ...others]) writeFiles(folder, { [`backups/${name}`]: 'earlier' });
  const { call } = await openTestCore({ folder });
  const [newest] = (await call('backup.kept', {})).items;
  expect(backupsIn(folder).sort()).toEqual([...earlier.slice(1), newest.name, ...others].sort());
  expect(await call('backup.unpack', { source: { kept: newest.name } })).toMatchObject({ leftOut: [] });
  expect((await call('backup.status', {})).items).toMatchObject([{ lastBackupAt: null }]);
});

test.each([
  ['an unchanged sample gets none', () => {}, 0],
  [
    'a sample with a file of its user gets one',
    (folder) => writeFileSync(join(folder, 'notes.txt'), 'mine'),
    1,
  ],
])('%s', async (_, change, count) => {
  const folder = tempFolder();
  const earlier = await openWorkspace(folder, { ...migrations, site: migrations.site.slice(0, -1) });
  sampleMark.write(earlier.site, { day: '2025-03-10', ...stateOf(earlier) });
  earlier.close();
  change(folder);
  await openTestCore({ folder });
  expect(backupsIn(folder)).toHaveLength(count);
});

test('checking an earlier format does not upgrade it', async () => {
  const folder = await unpackFixture('format-1');
  const before = snapshotFolder(folder);
  await expectSound(folder);
  expect(snapshotFolder(folder)).toEqual(before);
});
