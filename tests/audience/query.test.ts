import { describe, expect, test } from 'vitest';
import { EVERYONE, not } from '#shared/audience/condition.ts';
import { CONDITION_LIMITS } from '#shared/audience/condition-schema.ts';
import { imported, lines, matching } from './support.ts';

const PEOPLE = lines(
  'name,email,phone,company,country,last seen',
  'Åsa Öberg,asa@example.com,,100% Fjäll,Sverige,2025-03-10T00:00:00Z',
  "Hugh O'Reilly,o'reilly@example.com,+353 1,,IE,2025-03-03T00:00:00Z",
  'Jürgen Weiß,,+49 30,,Deutschland,2025-03-02T23:59:59Z',
  'Lena Vogel,a+b@example.com,,,Germany,2023-01-01',
  'Łucja Król,łucja@example.com,,,Atlantis,',
  'Mia Brandt,,,,de,',
  ',nobody@example.com,,,,',
);

const counts = (options) => Object.fromEntries(options.map(({ value, count }) => [value, count]));

test.each([
  ['OBERG asa', ['Åsa Öberg']],
  ['weiss', ['Jürgen Weiß']],
  ['lucja@', ['Łucja Król']],
  ['O’Reilly', ["Hugh O'Reilly"]],
  ['a+b@example.com', ['Lena Vogel']],
  ['%', ['Åsa Öberg']],
  ['_', []],
])('the search %s finds %j', async (search, expected) => {
  expect((await imported(PEOPLE)).names({ search })).toEqual(expected);
});

describe('facets', () => {
  test('show all spellings of a country as one, while the stored text stays', async () => {
    const { call, profiles } = await imported(PEOPLE);

    expect(counts(call('profiles.facets').items[0].countries)).toEqual({
      DE: 3,
      SE: 1,
      IE: 1,
      atlantis: 1,
      null: 1,
    });
    expect(profiles({ countries: ['Tyskland'] }).map(({ Info }) => Info.Country)).toEqual([
      'Deutschland',
      'Germany',
      'de',
    ]);
  });

  test('count each facet with the other facets’ choices, but not its own', async () => {
    const { call } = await imported(PEOPLE);
    const [facets] = call('profiles.facets', { filter: { countries: ['DE'], contact: ['Callable'] } }).items;

    expect(facets).toMatchObject({ matching: 1, total: 7 });
    expect(counts(facets.contact)).toEqual({ Known: 3, Anonymous: 0, Mailable: 1, Callable: 1 });
    expect(counts(facets.countries)).toEqual({ DE: 1, IE: 1, SE: 0, atlantis: 0, null: 0 });
    expect(counts(facets.lastSeen)).toMatchObject({ week: 0, month: 1, never: 0 });
  });

  test('bound "last seen" by midnights in UTC', async () => {
    const { names } = await imported(PEOPLE);

    expect(names({ lastSeen: 'today' })).toEqual(['Åsa Öberg']);
    expect(names({ lastSeen: 'week' })).toEqual(['Åsa Öberg', "Hugh O'Reilly"]);
    expect(names({ lastSeen: 'earlier' })).toEqual(['Lena Vogel']);
    expect(names({ lastSeen: 'never' })).toEqual(['Łucja Król', 'Mia Brandt', null]);
  });
});

test('NA is Namibia, while N/A is no country', async () => {
  const { call } = await imported(lines('name,country', 'Ana,NA', 'Bo,N/A', 'Cy,unknown', 'Di,U.S.A.'));
  expect(counts(call('profiles.facets').items[0].countries)).toEqual({ NA: 1, US: 1, null: 2 });
});

test('"not in Germany" includes those with no country', async () => {
  const { call } = await imported(PEOPLE);
  expect(call('profiles.query', { condition: not(matching({ countries: ['DE'] })) }).total).toBe(4);
});

test('sorts countries by their name in the language, with missing values last', async () => {
  const { call } = await imported(PEOPLE);
  const codes = (language) =>
    call('profiles.query', { sort: { field: 'Country', descending: false }, language }).items.map(
      ({ CountryCode }) => CountryCode,
    );

  expect(codes('en')).toEqual(['DE', 'DE', 'DE', 'IE', 'SE', null, null]);
  expect(codes('sv')).toEqual(['IE', 'SE', 'DE', 'DE', 'DE', null, null]);
});

test('runs a condition at the limits, and refuses one past them', async () => {
  const { call } = await imported(PEOPLE);
  const wide = (nodes) => ({ kind: 'any', of: Array(nodes - 1).fill(matching({ countries: ['SE'] })) });
  const deep = (depth) => Array.from({ length: depth - 1 }).reduce(not, EVERYONE);

  expect(call('profiles.query', { condition: wide(CONDITION_LIMITS.nodes) }).total).toBe(1);
  expect(call('profiles.query', { condition: deep(CONDITION_LIMITS.depth) }).total).toBe(0);
  expect(() => call('profiles.query', { condition: wide(CONDITION_LIMITS.nodes + 1) })).toThrow(
    /up to 1000 parts/,
  );
  expect(() => call('profiles.query', { condition: deep(100_000) })).toThrow(/up to 32 deep/);
});
