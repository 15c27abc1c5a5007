import { expect, test } from 'vitest';
import { cliFor } from '../support/cli.ts';
import { tempFile } from '../support/folders.ts';
import { lines } from './support.ts';

const people = () =>
  tempFile(
    'people.csv',
    lines(
      'Kontakt;Namn;Land;Besökt',
      'ana@example.com;Ana;Sverige;01/03/2025',
      'bo@example.com;Bo;Norge;02/03/2025',
      'cy;Cy;;',
    ),
  );
const FLAGS = ['--map', 'Kontakt=Info.Email', '--map', 'Besökt=LastSeen', '--date-order', 'dmy'];

test('imports, queries and saves a segment, as JSON', async () => {
  const sitedeck = cliFor();
  const json = async (...args) => (await sitedeck(...args, '--json')).json;

  expect(await json('profiles', 'import', people(), ...FLAGS, '--scope', 'shop')).toMatchObject({
    read: 3,
    created: 3,
    updated: 0,
    merged: 0,
    skipped: 0,
    problems: [{ line: 4, message: expect.stringContaining('not an email address') }],
  });
  expect(
    await json('profiles', 'query', '--country', 'SE', '--country', 'Norway', '--top', '1'),
  ).toMatchObject({
    items: [{ Name: 'Bo', Scope: 'shop', LastSeen: '2025-03-02T00:00:00.000Z' }],
    total: 2,
    count: 1,
  });

  await json('segments', 'create', '--last-seen', 'week', '--contact', 'email', 'Recent');
  expect(await json('segments', 'list', '--now', '2025-03-09T12:00:00Z')).toMatchObject({
    items: [{ Name: 'Recent', MatchingProfiles: 1 }],
    total: 1,
    count: 1,
  });
  expect(
    (await json('profiles', 'query', '--segment', 'recent', '--now', '2025-03-02T12:00:00Z')).total,
  ).toBe(2);
});

test('renames, archives and restores a segment', async () => {
  const sitedeck = cliFor();
  await sitedeck('segments', 'create', 'Swedes', '--country', 'SE');
  await sitedeck('segments', 'rename', 'swedes', 'Svenskar');
  await sitedeck('segments', 'archive', 'Svenskar');
  expect((await sitedeck('segments', 'list')).stdout).toMatch(/Svenskar +0 +archived/);

  await sitedeck('segments', 'restore', 'Svenskar');
  expect((await sitedeck('segments', 'list')).stdout).toMatch(/Svenskar +0 +active/);
});

test('a dry run reports the import and keeps nothing', async () => {
  const sitedeck = cliFor();

  const { stdout } = await sitedeck('profiles', 'import', people(), ...FLAGS, '--dry-run');

  expect(stdout).toContain('Read 3 rows: 3 created');
  expect(stdout).toContain('people.csv:4:');
  expect((await sitedeck('profiles', 'query')).stdout).toBe('No profile matches.\n');
});

test('exits 1 for an ambiguous file, and 2 for wrong usage', async () => {
  const sitedeck = cliFor();

  expect(await sitedeck('profiles', 'import', people(), '--json')).toMatchObject({
    status: 1,
    json: { error: { code: 'ambiguous', message: expect.stringContaining('--date-order') } },
  });
  expect((await sitedeck('profiles', 'import', people(), '--map', 'Kontakt')).status).toBe(2);
  expect((await sitedeck('profiles', 'query', '--contact', 'pigeon')).status).toBe(2);
});
