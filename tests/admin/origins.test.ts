import { expect, test } from 'vitest';
import { readOrigin } from '#shared/admin/api.ts';
import { cliFor } from '../support/cli.ts';

test.each([
  [' HTTPS://WWW.Fjallvind.example:443/ ', 'https://www.fjallvind.example'],
  ['http://localhost:3000', 'http://localhost:3000'],
  ['https://fjällvind.example', 'https://xn--fjllvind-1za.example'],
  ['*', null],
  ['null', null],
  ['https://*.fjallvind.example', null],
  ['www.fjallvind.example', null],
  ['https://www.fjallvind.example/shop', null],
  ['https://alva@www.fjallvind.example', null],
  ['https://a.example, https://b.example', null],
  ['ftp://www.fjallvind.example', null],
])('%j is the origin %j', (text, origin) => {
  expect(readOrigin(text)).toBe(origin);
});

test('origins are added once, listed and removed on the command line', async () => {
  const sitedeck = cliFor();
  const origins = async (...args) => (await sitedeck('api', 'origins', ...args, '--json')).json;
  for (const text of ['https://b.example/', 'https://a.example', 'HTTPS://B.example'])
    await origins('add', text);
  expect((await origins('add', '*')).error.code).toBe('invalid-input');
  expect(await origins()).toEqual([{ origin: 'https://a.example' }, { origin: 'https://b.example' }]);

  await origins('remove', 'https://A.example/');
  expect((await origins('remove', 'https://a.example')).error.code).toBe('not-found');
  expect(await origins('list')).toEqual([{ origin: 'https://b.example' }]);
});
