import { expect, test } from 'vitest';
import { compareSiblings } from '#shared/content/model.ts';
import { page, smallSite } from './support/packages.ts';
import { openSite } from './support/site.ts';

async function childrenOf(site, ref, query = {}) {
  return site.call('content.nodes', { parentId: (await site.find(ref)).id, ...query });
}

const namesIn = ({ items }) => items.map(({ name }) => name).join(' ');

test('children follow their parent’s rule, on the server and in a store', async () => {
  const expected = {
    None: 'Öl zon Ärt alp',
    Index: 'Ärt zon alp Öl',
    Alphabetical: 'alp zon Ärt Öl',
    CreatedAscending: 'zon alp Öl Ärt',
    CreatedDescending: 'Ärt Öl alp zon',
    ChangedDescending: 'Ärt Öl alp zon',
    PublishedAscending: 'zon alp Öl Ärt',
    PublishedDescending: 'Ärt Öl alp zon',
  };
  const children = [
    ['Öl', 100, 2022],
    ['zon', -5, 1969],
    ['Ärt', -40, 2023],
    ['alp', 9, 2021],
  ];
  const families = Object.keys(expected).flatMap((rule) => [
    page(rule, 'Start', { childOrder: rule }),
    ...children.map(([name, sortIndex, year]) =>
      page(rule + name, rule, {
        sortIndex,
        languages: { sv: { name, createdAt: `${year}-01-01T00:00:00Z` } },
      }),
    ),
  ]);
  const site = await openSite([page('Start', 'root'), ...families]);

  for (const [rule, order] of Object.entries(expected)) {
    const nodes = await childrenOf(site, `/en/${rule}/`);
    expect(namesIn(nodes), rule).toBe(order);
    expect(nodes.items.toReversed().sort(compareSiblings)).toEqual(nodes.items);
  }
});

test('a rename moves a page among siblings that are sorted by name', async () => {
  const site = await openSite([
    page('Start', 'root', { childOrder: 'Alphabetical' }),
    page('A', 'Start'),
    page('B', 'Start'),
  ]);

  expect((await site.save('/en/a/', { name: 'C' })).trail.at(-1).position).toBe(1);
  expect(namesIn(await childrenOf(site, '/en/'))).toBe('B C');
});

test('an untranslated page is seen with the name of its master language', async () => {
  const { items } = await childrenOf(await openSite(), '/en/', { language: 'sv' });

  expect(items.slice(0, 2)).toMatchObject([
    { name: 'Nyheter', language: 'sv', viewLanguage: 'sv', childCount: 0 },
    { name: 'About', language: 'en', viewLanguage: 'sv', childCount: 1 },
  ]);
});

test('a long list of children is read a stretch at a time', async () => {
  const many = Array.from({ length: 1500 }, (_, n) => page(`P${n}`, 'Start', { sortIndex: -n }));
  const site = await openSite([page('Start', 'root'), ...many]);
  const stretch = await childrenOf(site, '/en/', { start: 1200, count: 3 });

  expect([namesIn(stretch), stretch.total]).toEqual(['P299 P298 P297', 1500]);
  expect((await site.find('/en/p298/')).trail.at(-1).position).toBe(1201);
});

test('search matches the starts of words in any language, and follows renames', async () => {
  const site = await openSite([...smallSite(), page('Åre "by" night', 'Start'), page('Nyhet gone', 'trash')]);
  const search = async (text) => namesIn(await site.call('content.search', { text, language: 'en' }));

  expect(await search('nyh')).toBe('Nyheter');
  expect(await search('"nig are')).toBe('Åre "by" night');
  expect(await search('*')).toBe('');
  await site.save('/en/about/', { name: 'Company' });
  expect([await search('about'), await search('comp')]).toEqual(['', 'Company']);
});
