import { expect, test } from 'vitest';
import { cliFor } from '../support/cli.ts';
import { tempFile } from '../support/folders.ts';
import { guidOf } from './support/packages.ts';
import { tempPackage } from './support/site.ts';

async function cliWithSite() {
  const sitedeck = cliFor();
  const content = (...args) => sitedeck('content', ...args);
  return { content, imported: await content('import', await tempPackage(), '--json') };
}

test('import, list and resolve print the documented JSON', async () => {
  const { content, imported } = await cliWithSite();

  expect(imported).toMatchObject({ status: 0, json: { items: 8, warnings: [] } });
  expect((await content('list', '--json')).json[3]).toMatchObject({
    id: 6,
    guid: guidOf('News'),
    parentGuid: guidOf('Start'),
    kind: 'page',
    type: 'StandardPage',
    language: 'sv',
    name: 'Nyheter',
    status: 'Published',
    url: '/sv/nyheter/',
    trashed: false,
  });
  expect(await content('resolve', '/en/nowhere/', '--json')).toMatchObject({
    status: 0,
    json: { status: 404, guid: null, language: null, location: null, why: expect.any(Array) },
  });
  expect((await content('resolve', '/en/news/', '--now', '2023-01-01', '--json')).json.status).toBe(404);
});

test('a page is renamed and published by address, GUID or id', async () => {
  const { content } = await cliWithSite();

  await content('rename', '/en/news/', 'Never', '--dry-run');
  expect((await content('rename', guidOf('News'), 'Reportage', '-l', 'sv')).stdout).toMatch(/sv, CheckedOut/);
  expect((await content('publish', '6', '--language', 'sv')).stdout).toMatch(/"Reportage".*sv, Published/);
  expect((await content('versions', '6', '--json')).json.map(({ name, status }) => [name, status])).toEqual([
    ['Reportage', 'Published'],
    ['Nyheter', 'PreviouslyPublished'],
    ['News', 'Published'],
  ]);
  expect((await content('show', '/sv/nyheter/')).stdout).toMatch(/Heading +Senaste/);
  expect((await content('list')).stdout).toMatch(
    /6 +Reportage +sv +page +StandardPage +Published +\/sv\/nyheter\//,
  );
});

test('a failure exits 1 with its code and cause', async () => {
  const { content } = await cliWithSite();

  expect(await content('import', tempFile('empty.episerverdata', ''), '--json')).toMatchObject({
    status: 1,
    json: { error: { code: 'invalid-file', message: 'empty.episerverdata: the file is empty.' } },
  });
  expect(await content('show', '999')).toMatchObject({
    status: 1,
    stderr: 'error: There is no content 999.\n',
  });
});
