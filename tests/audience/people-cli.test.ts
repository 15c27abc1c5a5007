import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cliFor } from '../support/cli.ts';
import { tempFile, tempFolder } from '../support/folders.ts';
import { lines } from './support.ts';

async function withImport(name, ...rows) {
  const sitedeck = cliFor();
  const json = async (...args) => (await sitedeck(...args, '--json')).json;
  const report = await json('profiles', 'import', tempFile(name, lines('email,name', ...rows)));
  return { sitedeck, json, report };
}

test('every problem is kept and can be saved, and an import is listed and undone', async () => {
  const bad = Array.from({ length: 1200 }, (_, n) => `nobody ${n},Person ${n}`);
  const { sitedeck, json, report } = await withImport('=sum.csv', 'ana@example.com,Ana', ...bad);
  expect([report.importId, report.problems.length, report.problemCount]).toEqual([1, 1000, 1200]);
  expect(await json('imports', 'problems', '1', '--skip', '1199')).toMatchObject({
    total: 1200,
    items: [{ line: 1202 }],
  });

  const path = join(tempFolder(), 'problems.csv');
  expect(await json('imports', 'problems', '1', path)).toMatchObject({ count: 1200 });
  const saved = readFileSync(path, 'utf8').trim().split('\r\n');
  expect([saved.length, saved[1]]).toEqual([1201, expect.stringMatching(/^'=sum\.csv,3,/)]);

  expect(await json('imports', 'undo', '1', '--dry-run')).toMatchObject({ removedProfiles: 1201 });
  expect(await json('imports', 'list')).toMatchObject({
    items: [{ files: ['=sum.csv'], read: 1201, undoneAt: null }],
  });
  expect((await sitedeck('imports', 'undo', '1')).stdout).toContain('Removed 1,201 profiles');
  expect((await sitedeck('imports', 'undo', '1')).status).toBe(1);
  expect((await sitedeck('imports', 'undo', 'latest')).status).toBe(2);
});

test('a person is shown and exported, and erased only with --yes', async () => {
  const { sitedeck, json } = await withImport('people.csv', 'ana@example.com,Ana');
  expect((await sitedeck('profiles', 'show', 'ANA@example.com')).stdout).toMatch(
    /Info\.Email +ana@example\.com/,
  );
  const path = join(tempFolder(), 'ana.json');
  await sitedeck('profiles', 'export', 'ana@example.com', path);
  expect(JSON.parse(readFileSync(path, 'utf8'))).toMatchObject({ Profiles: [{ Name: 'Ana' }], Events: [] });

  expect((await json('profiles', 'erase', 'ana@example.com')).error.message).toContain('Add --yes');
  expect(await json('profiles', 'erase', 'ana@example.com', '--blacklist', '--yes')).toMatchObject({
    profiles: 1,
  });
  expect((await json('profiles', 'show', 'ana@example.com')).error.code).toBe('not-found');
  expect(await json('blacklist', 'list')).toMatchObject({
    items: [{ Email: 'ana@example.com', Scope: null }],
  });
});

test('blacklisting asks for --yes only when it would erase something', async () => {
  const { json } = await withImport('people.csv', 'ana@example.com,Ana');
  expect((await json('blacklist', 'add', 'ana@example.com')).error.message).toContain('erase 1 profile');
  expect(await json('blacklist', 'add', 'ana@example.com', '--scope', 'outlet')).toMatchObject({
    profiles: 0,
  });
  expect(await json('blacklist', 'remove', 'ana@example.com', '--scope', 'outlet')).toMatchObject({
    Scope: 'outlet',
  });
  expect(await json('profiles', 'query')).toMatchObject({ total: 1 });
});
