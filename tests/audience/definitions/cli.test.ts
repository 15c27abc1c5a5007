import { expect, test } from 'vitest';
import { cliFor } from '../../support/cli.ts';
import { tempFile } from '../../support/folders.ts';
import { lines } from '../support.ts';
import { using } from './support.ts';

test('saves, lists, shows, changes and removes a definition', async () => {
  const sitedeck = cliFor();
  const definitions = (...args) => sitedeck('definitions', ...args);
  const rule = JSON.stringify(using('named', { name: 'Ana' }));
  await sitedeck(
    'profiles',
    'import',
    tempFile('a.csv', lines('name,email', 'Ana,a@example.com', 'Bo,', 'Cy,')),
  );
  await definitions('save', 'named', 'Name eq {{name}}', '--type', 'Profiles', '--parameter', 'name:string');
  await definitions('save', 'named', '--description', 'By name');
  await definitions('save', 'spare', 'Events');
  await definitions('save', 'unsaved', 'Events', '--dry-run');
  await sitedeck('segments', 'create', 'Anas', '--condition', rule);

  expect((await definitions('list')).stdout).toMatch(
    /named +Profiles +name:string.*\nspare +Events.*\nepiAverageSpent +Events, built in/,
  );
  expect((await definitions('show', 'NAMED')).stdout).toMatch(
    /By name\n.*Used by +"Anas".*\n\nName eq \{\{name\}\}/s,
  );
  expect((await definitions('save', 'named', 'Name ne {{name}}')).stdout).toContain('"Anas" has 2 profiles');
  expect(await definitions('remove', 'named', '--json')).toMatchObject({
    status: 1,
    json: { error: { code: 'conflict' } },
  });
  expect((await definitions('remove', 'spare')).stdout).toContain('Removed "spare".');
  expect(await definitions('save', 'new')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('needs a query'),
  });
  expect((await definitions('save', 'new', 'Events', '--parameter', 'n:number')).status).toBe(2);
});
