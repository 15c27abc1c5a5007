import { expect, test } from 'vitest';
import { NO_FILTER } from '#shared/audience/filter.ts';
import { calendarBins, numberBins } from '../../electron/audience/query/explore/bins.ts';
import { filterIn, filterParams } from '../../renderer/audience/explorer/address.ts';
import { scrollScale } from '../../renderer/audience/explorer/grid/scroll-scale.ts';
import { cliFor } from '../support/cli.ts';
import { openTestCore } from '../support/core.ts';
import { tempFile } from '../support/folders.ts';
import { imported, lines } from './support.ts';

test.each([
  ['only ids', lines('id,last seen', '7,1998-06-30'), ['DeviceIds', 'LastSeen']],
  ['only other fields', lines('age,job', '31,chef'), ['Payload.age', 'Payload.job']],
  [
    'one stray name',
    lines('age,name', '31,Ana', ...Array.from({ length: 60 }, (_, n) => `${n},`)),
    ['Payload.age'],
  ],
  ['names', lines('age,email,name', '31,a@example.com,Ana'), ['Name', 'Info.Email', 'Payload.age']],
])('data with %s gets columns that have something in them', async (_, file, columns) => {
  const { call } = await imported(file);
  expect(call('profiles.overview').items[0].columns).toEqual(columns);
});

test('the scope is offered once two scopes have profiles', async () => {
  const { call, importText } = await imported(lines('id,name', '1,Ana'), { scope: 'shop' });
  expect(call('profiles.overview').items[0].hasSeveralScopes).toBe(false);
  await importText(lines('id,name', '1,Bo'), { scope: 'blog' });
  expect(call('profiles.overview').items[0].hasSeveralScopes).toBe(true);
});

test('a payload column sorts numbers by size and text without case or accents, with gaps last', async () => {
  const { call } = await imported(lines('name,score,team', 'A,10,Zed', 'B,,éclair', 'C,9,', 'D,-2,apple'));
  const order = (field, descending) =>
    call('profiles.query', { sort: { field, descending } })
      .items.map(({ Name }) => Name)
      .join('');

  expect([order('Payload.score', false), order('Payload.score', true), order('Payload.team', false)]).toEqual(
    ['DCAB', 'ACDB', 'DBAC'],
  );
  expect(() => order('Shoe', false)).toThrow(/not a field of a profile/);
});

test('a search finds values beyond the commonest, and those ruled out stay with a count of none', async () => {
  const { call } = await imported(
    lines('name,country,city', 'A,SE,Umeå', 'B,SE,umeå', 'C,SE,Åre', 'D,NO,Oslo', 'E,SE,'),
  );
  const facet = (input) => call('profiles.facet', { field: 'Info.City', ...input }).items[0];

  expect(facet({ top: 1 })).toMatchObject({ values: [{ value: 'Umeå', count: 2 }], hasMore: true, empty: 1 });
  expect(facet({ top: 1, search: 'are' }).values).toEqual([{ value: 'Åre', count: 1 }]);
  expect(facet({ filter: { countries: ['NO'] } }).values.map(({ count }) => count)).toEqual([1, 0, 0]);
});

test('bins are round, and an outlier does not stretch them', () => {
  const ages = Float64Array.from({ length: 200 }, (_, n) => 20 + (n >> 2)).with(199, 9999);
  const { ranges } = numberBins(ages, 8);

  expect([ranges[0], ranges.at(-1)]).toEqual([{ from: 20, to: 29 }, { from: 60 }]);
  expect(calendarBins(Date.parse('2024-01-15'), Date.parse('2024-03-01'), 3).ranges[1]).toEqual({
    from: '2024-02-01',
    to: '2024-02-29',
  });
});

test('late pages agree with the whole list, and follow a write', async () => {
  const { call } = await openTestCore();
  const add = (...rows) =>
    call('profiles.import', { files: [{ path: tempFile('p.csv', lines('id,score', ...rows)) }] });
  const scores = async (skip, top) =>
    (
      await call('profiles.query', { sort: { field: 'Payload.score', descending: false }, skip, top })
    ).items.map(({ Payload }) => Payload.score);

  await add(...Array.from({ length: 1200 }, (_, n) => `d${n},${1200 - n}`));
  expect(await scores(1198, 5)).toEqual([1199, 1200]);
  await add('new,-1');
  expect(await scores(1198, 5)).toEqual([1198, 1199, 1200]);
});

test('the command line looks at old data as of a day', async () => {
  const sitedeck = cliFor();
  await sitedeck(
    'profiles',
    'import',
    tempFile('p.csv', lines('name,last seen', 'Bo,1998-06-28', 'Ana,1998-06-25', 'Cy,1997-01-01')),
  );
  const query = (...flags) => sitedeck('profiles', 'query', '--last-seen', 'week', '--json', ...flags);

  expect((await query()).json.total).toBe(0);
  expect((await query('--as-of', '1998-06-30', '--sort', 'Name')).json.items.map(({ Name }) => Name)).toEqual(
    ['Ana', 'Bo'],
  );
});

test('a filter survives the address, and nonsense in it is left out', () => {
  const filter = {
    ...NO_FILTER,
    fields: [
      { field: 'Payload.a\\.b', values: ['x=1&y', '..'], empty: true },
      { field: 'Payload.saldo', values: [], range: { from: -5.5, to: 0 }, empty: false },
    ],
    eventTypes: ['order'],
    active: { to: '2024-02-29' },
  };
  const pairs = Object.entries(filterParams(filter, new URLSearchParams())).flatMap(([name, value]) =>
    [value || []].flat().map((each) => [name, each]),
  );

  expect(filterIn(new URLSearchParams(pairs))).toEqual(filter);
  expect(filterIn(new URLSearchParams('is.Shoe=1&range.Visits=a..b&range.Name=..&active=1..2'))).toEqual(
    NO_FILTER,
  );
});

test.each([3000, 3e7, 3e10])('the scrollbar reaches all of a list %d pixels long', (length) => {
  const { maxScroll, offsetAt, scrollTopAt } = scrollScale(length);

  expect(maxScroll).toBeLessThanOrEqual(4_000_000);
  expect([0, 90, maxScroll / 2, maxScroll - 90, maxScroll].map(offsetAt)).toEqual([
    0,
    90,
    length / 2,
    length - 90,
    length,
  ]);
  expect(offsetAt(scrollTopAt(length / 3))).toBeCloseTo(length / 3, 2);
});
