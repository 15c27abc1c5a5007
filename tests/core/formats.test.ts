import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { describe, expect, test } from 'vitest';
import { cliFor } from '../support/cli.ts';
import { unpackFixture } from '../support/fixtures.ts';
import { tempFolder } from '../support/folders.ts';
import { RECORDED_AT } from './formats/scenario.ts';

const FOLDER = join(import.meta.dirname, 'formats');
const STORED = readdirSync(FOLDER)
  .flatMap((name) => /^(format-\d+)\.zip$/.exec(name)?.[1] ?? [])
  .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));

function askerFor(folder) {
  const sitedeck = cliFor(folder);
  return async (command) => {
    const { json } = await sitedeck(...command.split(' '), '--json', '--now', RECORDED_AT);
    expect(json.error, command).toBeUndefined();
    return json;
  };
}

function schemaOf(folder) {
  return ['site', 'audience'].map((name) => {
    const db = new Database(join(folder, `${name}.db`));
    const format = db.pragma('user_version', { simple: true });
    // SQLite makes its tables of statistics when it sees fit.
    const parts = db
      .prepare("SELECT sql FROM sqlite_schema WHERE name NOT LIKE 'sqlite%' ORDER BY name")
      .pluck()
      .all();
    db.close();
    return { name, format, parts };
  });
}

async function newSchema() {
  const folder = tempFolder();
  await askerFor(folder)('content list');
  return schemaOf(folder);
}

describe.each(STORED)('a workspace stored in %s', (name) => {
  test('gives the answers that it gave, and is whole', async () => {
    const ask = askerFor(await unpackFixture(name));
    const answers = JSON.parse(readFileSync(join(FOLDER, `${name}.json`), 'utf8'));
    for (const [command, answer] of Object.entries(answers))
      expect(await ask(command), command).toMatchObject(answer);
    expect(await ask('check')).toMatchObject({ problems: [] });
  });

  test('ends up with the tables of a new one, so no released step has been edited', async () => {
    const folder = await unpackFixture(name);
    await askerFor(folder)('content list');
    expect(schemaOf(folder)).toEqual(await newSchema());
  });
});

test('content of format 1 gets the indexes that came later', async () => {
  const ask = askerFor(await unpackFixture('format-1'));
  expect((await ask('content links /en/about/')).items).toMatchObject([{ source: { name: 'Links' } }]);
  expect(JSON.stringify(await ask('content search walkers'))).toContain('"Links"');
});

test('what was done in format 2 can still be undone', async () => {
  const ask = askerFor(await unpackFixture('format-2'));
  const [events] = (await ask('imports list')).items;
  await ask(`imports undo ${events.importId}`);
  expect(await ask('events query Events')).toMatchObject({ total: 0 });
  await ask('addons rollback');
  expect(await ask('addons list')).toEqual([]);
  const access = (await ask('content history')).find(({ subject }) => subject === 'Archive');
  expect((await ask('content access 7')).isInherited).toBe(false);
  await ask(`content undo ${access.id}`);
  expect((await ask('content access 7')).isInherited).toBe(true);
});

test('the current format is among those stored', async () => {
  expect(schemaOf(await unpackFixture(STORED.at(-1)))).toEqual(await newSchema());
});
