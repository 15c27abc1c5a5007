import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { tempFile } from '../support/folders.ts';
import { openImporter } from './import-support.ts';
import { imported, lines, openAudience } from './support.ts';

test('a byte-order mark does not become part of the first column’s name', async () => {
  const { all } = await imported(Buffer.from('\ufeffemail,name\r\nana@example.com,Ana\r\n'));
  expect(all).toMatchObject([{ Name: 'Ana', Info: { Email: 'ana@example.com' }, Payload: null }]);
});

test('an import of nothing fails, and a file with semicolons can be imported straight after', async () => {
  const { importText, profiles } = await openAudience();

  expect(() => importText('email;name;spend\n')).toThrow(/no rows/);
  importText(lines('email;name;spend', 'ana@example.com;"Ruiz; Ana";12,50'));
  expect(profiles()).toMatchObject([{ Name: 'Ruiz; Ana', Payload: { spend: 12.5 } }]);
});

test('unusual but real addresses are imported, and found again by rule and by search', async () => {
  const emails = ["o'neil@example.com", 'a+b@example.com', 'łucja@example.com'];
  const { call, profiles } = await imported(lines('email', ...emails));

  for (const Email of emails) {
    const condition = { kind: 'field', field: 'Info.Email', test: { op: 'is', values: [Email] } };
    expect(call('profiles.query', { condition }).items).toMatchObject([{ Info: { Email } }]);
    expect(profiles({ search: Email })).toMatchObject([{ Info: { Email } }]);
  }
});

test('a column’s dates share one order, and an impossible one costs only its cell', async () => {
  const { all, report } = await imported(
    lines('name,renewed', 'Ana,04-09-2012', 'Bo,21-08-2013', 'Cy,00-00-0000'),
  );

  expect(all.map(({ Payload }) => Payload?.renewed)).toEqual(['2012-09-04', '2013-08-21', undefined]);
  expect(report.problems).toMatchObject([{ line: 4 }]);
});

test('the report, the list and the export count the same people', async () => {
  const { importFiles, profiles, call } = await openImporter();
  const report = await importFiles('profiles', {
    'list.csv': 'email\nana@example.com\nANA@example.com\nbo@example.com',
  });
  const all = await profiles();
  const path = tempFile('everyone.csv', '');
  await call('profiles.export', { condition: { kind: 'all', of: [] }, target: { path }, format: 'csv' });

  expect(report).toMatchObject({ read: 3, created: 2, updated: 0, merged: 1, skipped: 0 });
  expect(all.map(({ Info }) => Info.Email)).toEqual(['ana@example.com', 'bo@example.com']);
  expect(
    readFileSync(path, 'utf8')
      .match(/\w+@example\.com/g)
      .sort(),
  ).toEqual(['ana@example.com', 'bo@example.com']);
});
