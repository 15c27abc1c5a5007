import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { formatVersionOf } from '#core/database/migrate.ts';
import { migrations } from '#core/root/migrations.ts';
import { openWorkspace } from '#core/workspace.ts';
import { dumpDatabase } from '../support/core.ts';
import { snapshotFolder, tempFolder } from '../support/folders.ts';

const CREATE = "CREATE TABLE notes (text TEXT) STRICT; INSERT INTO notes VALUES ('kept')";
const ADD_COLUMN = 'ALTER TABLE notes ADD COLUMN length INTEGER';
const fill = (db) => db.exec('UPDATE notes SET length = length(text)');

async function inspect(folder, site, audience = [CREATE]) {
  const workspace = await openWorkspace(folder, { site, audience });
  const found = { version: formatVersionOf(workspace.site), ...dumpDatabase(workspace.site) };
  workspace.close();
  return found;
}

test('only the missing steps run, on the data that is there', async () => {
  const folder = tempFolder();
  expect(await inspect(folder, [CREATE])).toEqual({ version: 1, notes: [{ text: 'kept' }] });
  const upgraded = { version: 3, notes: [{ text: 'kept', length: 4 }] };
  expect(await inspect(folder, [CREATE, ADD_COLUMN, fill])).toEqual(upgraded);
  expect(await inspect(folder, [CREATE, ADD_COLUMN, fill])).toEqual(upgraded);
});

test('a failed step takes the steps before it along', async () => {
  const folder = tempFolder();
  const before = await inspect(folder, [CREATE]);
  await expect(inspect(folder, [CREATE, ADD_COLUMN, 'DROP TABLE missing'])).rejects.toThrow('missing');
  expect(await inspect(folder, [CREATE])).toEqual(before);
});

test('a newer format is refused untouched, and the other database is not upgraded', async () => {
  const folder = tempFolder();
  await inspect(folder, [CREATE], [CREATE, ADD_COLUMN]);
  const before = snapshotFolder(folder);
  await expect(inspect(folder, [CREATE, ADD_COLUMN], [CREATE])).rejects.toMatchObject({
    code: 'newer-format',
    message: expect.stringMatching(/^audience\.db has format 2, and this Sitedeck reads up to 1/),
  });
  expect(snapshotFolder(folder)).toEqual(before);
});

test.each(['site.db', 'audience.db'])(
  "another program's %s is refused, and nothing is made beside it",
  async (name) => {
    const folder = tempFolder();
    const file = join(folder, name);
    const refusedAs = async (message) => {
      const before = snapshotFolder(folder);
      await expect(inspect(folder, [CREATE])).rejects.toMatchObject({ code: 'invalid-file', message });
      expect(snapshotFolder(folder)).toEqual(before);
    };
    new Sqlite(file).exec('CREATE TABLE theirs (id)').close();
    await refusedAs(`${file} is not a Sitedeck database.`);
    rmSync(file);
    writeFileSync(file, 'name,email\n'.repeat(99));
    await refusedAs(expect.stringContaining(`Cannot open ${file}: it is not a database. "sitedeck check"`));
  },
);

test('the real format has strict tables, foreign keys and a write-ahead log', async () => {
  const workspace = await openWorkspace(tempFolder(), migrations);
  const settings = [workspace.site, workspace.audience].map((db) => ({
    journal: db.pragma('journal_mode', { simple: true }),
    foreignKeys: db.pragma('foreign_keys', { simple: true }),
    lax: db
      .pragma('table_list')
      .filter(({ type, strict, name }) => type === 'table' && !strict && !name.startsWith('sqlite_')),
  }));
  workspace.close();
  expect(settings).toEqual(Array(2).fill({ journal: 'wal', foreignKeys: 1, lax: [] }));
});
