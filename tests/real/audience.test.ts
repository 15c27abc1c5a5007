import { expect, test } from 'vitest';
import { cliFor } from '../support/cli.ts';
import { openTestCore } from '../support/core.ts';
import { realJson, realPath } from '../support/real-data.ts';

const CUSTOMERS = realPath('audience/chinook/customers.csv');
const { chinook } = realJson('audience/answers.json').datasets;
const answer = (id) => chinook.questions.find((question) => question.id === id);

async function withImport(...args) {
  const sitedeck = cliFor();
  const report = (await sitedeck('profiles', 'import', ...args, '--json')).json;
  const query = async (...flags) => (await sitedeck('profiles', 'query', ...flags, '--json')).json;
  return { report, query };
}
const withChinook = () => withImport(CUSTOMERS);
const ids = ({ items }) => items.flatMap(({ DeviceIds }) => DeviceIds).sort((a, b) => a - b);

test('Chinook’s customers import with no flags, each with a name, an email and a country', async () => {
  const { report, query } = await withChinook();
  const { items } = await query();

  expect(report).toMatchObject({ read: 59, created: chinook.totals.profiles, problems: [], warnings: [] });
  expect(
    items.filter(({ Name, Info, CountryCode }) => Name.includes(' ') && Info.Email && CountryCode),
  ).toHaveLength(59);
});

test('every country has its known number of customers', async () => {
  const { call } = await openTestCore();
  await call('profiles.import', { files: [{ path: CUSTOMERS }] });
  const counts = {};
  for (const is of Object.keys(answer('chinook-01').counts))
    counts[is] = (await call('profiles.query', { condition: { kind: 'country', is } })).total;

  expect(counts).toEqual(answer('chinook-01').counts);
});

test('filters and searches find the known customers', async () => {
  const { query } = await withChinook();
  const found = [];
  for (const text of ['0171 oslo', "hugh o'reilly", 'stanislaw.wojcik@wp.pl'])
    found.push(...ids(await query('--search', text)));

  expect(found).toEqual(answer('chinook-06').first_ids);
  expect(ids(await query('--country', 'DE', '--contact', 'Mailable'))).toEqual(
    answer('chinook-02').first_ids,
  );
  expect((await query('--contact', 'Callable')).total).toBe(59 - answer('chinook-05').count);
});

test('the bank survey, with semicolons and no ids, gives a profile a row', async () => {
  const { report, query } = await withImport(realPath('audience/bank-marketing/bank.csv'));

  expect(report).toMatchObject({ read: 4521, created: 4521, problems: [] });
  expect((await query('--top', '1')).items[0].Payload).toMatchObject({
    age: expect.any(Number),
    job: expect.any(String),
  });
});
