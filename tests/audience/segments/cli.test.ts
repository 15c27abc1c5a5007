import { expect, test } from 'vitest';
import { cliFor } from '../../support/cli.ts';
import { tempFile } from '../../support/folders.ts';
import { lines } from '../support.ts';

test('shows, copies, edits and compares segments', async () => {
  const sitedeck = cliFor();
  const json = async (...args) => (await sitedeck(...args, '--json')).json;
  const segments = async (...args) => (await sitedeck('segments', ...args)).stdout;
  await json(
    'profiles',
    'import',
    tempFile('a.csv', lines('name,email,country', 'Ana,a@example.com,SE', 'Bo,,SE', 'Cy,,NO')),
  );
  await segments('create', 'Swedes', '--country', 'SE');
  await segments('create', 'Mail', '--segment', 'Swedes', '--contact', 'email');
  await segments('edit', 'Swedes', '--visitor-groups', 'on', '--description', 'At home');

  expect(await json('segments', 'export', 'Swedes', tempFile('swedes.xlsx', ''))).toEqual({
    count: 2,
    warnings: [],
  });
  expect(await segments('duplicate', 'swedes')).toContain('"Swedes (2)", with 2 profiles');
  expect(await segments('show', 'Swedes')).toMatch(
    /At home\n.*Profiles +2\n.*groups +available\nUsed by +"Mail"/s,
  );
  expect(await segments('history', 'Swedes')).toMatch(/description, made available.*created as "Swedes"/s);
  expect(
    (await json('segments', 'compare', 'Swedes', 'Mail')).parts.map(({ id, count }) => [id, count]),
  ).toEqual([
    ['a', 1],
    ['b', 0],
    ['ab', 1],
    ['none', 1],
  ]);
  expect((await sitedeck('segments', 'edit', 'Swedes', '--rule-from', '3')).stderr).toContain('no version 3');
});
