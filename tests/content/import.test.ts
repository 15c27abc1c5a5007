import { expect, test } from 'vitest';
import { dumpDatabase } from '../support/core.ts';
import { snapshotFolder } from '../support/folders.ts';
import { asset, guidOf, page, smallSite } from './support/packages.ts';
import { openEmptySite, openSite, tempPackage } from './support/site.ts';
import { entriesInFile, entriesInStorage } from './support/stored-packages.ts';

const withName = (from, to) => ({ editXml: (xml) => xml.replace(`>${from}<`, `>${to}<`) });

test('lists a row for each item and language, in tree order', async () => {
  const site = await openEmptySite();

  expect(await site.importItems()).toMatchObject({ items: 8, created: 8, warnings: [] });
  expect((await site.list()).map((row) => [row.name, row.kind, row.language, row.status, row.url])).toEqual([
    ['Start', 'page', 'en', 'Published', '/en/'],
    ['Hem', 'page', 'sv', 'Published', '/sv/'],
    ['News', 'page', 'en', 'Published', '/en/news/'],
    ['Nyheter', 'page', 'sv', 'Published', '/sv/nyheter/'],
    ['About', 'page', 'en', 'Published', '/en/about/'],
    ['Team', 'page', 'en', 'Published', '/en/about/team/'],
    ['Laget', 'page', 'sv', 'Published', '/sv/about/laget/'],
    ['Plans', 'page', 'en', 'CheckedOut', '/en/plans/'],
    ['Pictures', 'folder', null, null, null],
    ['Logo.png', 'media', null, 'Published', '/globalassets/pictures/logo.png'],
    ['Teaser', 'block', 'en', 'Published', null],
  ]);
});

test('keeps the package whole, unknown parts too, also after an edit', async () => {
  const path = await tempPackage(smallSite(), {
    editXml: (xml) =>
      xml
        .replace('<pages>', '<novelty on="1">text<deep><deeper /></deep></novelty><pages note="a &amp; b">')
        .replace('<RawLanguageData>', '<x:Extra xmlns:x="urn:x"> 0 &#13;\n</x:Extra><RawLanguageData>'),
    editEntries: (entries) => entries.set('addon/private.bin', Buffer.from([0, 255, 1])),
  });
  const site = await openEmptySite();
  await site.call('content.import', { file: { path } });
  await site.save('/en/news/', { name: 'Stories' });

  expect(entriesInStorage(site.workspace)).toEqual(await entriesInFile(path));
});

test('stores equal files once, and warns of one that is missing', async () => {
  const file = Buffer.from('\x89PNG same', 'latin1');
  const site = await openEmptySite();
  const { warnings } = await site.importItems([
    asset('media', 'a.png', 'globalAssets', { file }),
    asset('media', 'b.png', 'globalAssets', { file }),
    asset('media', 'c.png', 'globalAssets'),
  ]);
  const [a, b, c] = await Promise.all(['a', 'b', 'c'].map((name) => site.find(`/globalassets/${name}.png`)));

  expect(warnings).toEqual([expect.stringMatching(/"c.png".* is missing from the package/)]);
  expect([b.file, c.file]).toEqual([a.file, null]);
  expect((await site.call('content.picture', { hash: a.file.hash })).items[0].dataUrl).toBe(
    `data:image/png;base64,${file.toString('base64')}`,
  );
});

test('a dry run reports, and writes neither rows nor files', async () => {
  const { call, workspace } = await openEmptySite();
  const before = [dumpDatabase(workspace.site), Object.keys(snapshotFolder(workspace.paths.root))];
  const report = await call('content.import', { file: { path: await tempPackage() } }, { dryRun: true });

  expect(report.created).toBe(8);
  expect([dumpDatabase(workspace.site), Object.keys(snapshotFolder(workspace.paths.root))]).toEqual(before);
});

test('a second import doubles nothing', async () => {
  const site = await openSite();
  const { content_items, content_versions, content_records, content_types } = dumpDatabase(
    site.workspace.site,
  );

  expect(await site.importItems()).toMatchObject({ items: 8, unchanged: 8, warnings: [] });
  expect(dumpDatabase(site.workspace.site)).toMatchObject({
    content_items,
    content_versions,
    content_records,
    content_types,
  });
});

test('a newer package adds a version, and keeps the earlier one as history', async () => {
  const site = await openSite();

  expect(await site.importItems(smallSite(), withName('News', 'Press'))).toMatchObject({ updated: 1 });
  const { id } = await site.find('/en/news/');
  expect((await site.call('content.versions', { contentId: id, language: 'en' })).items).toMatchObject([
    { name: 'Press', status: 'Published', isPrimary: true },
    { name: 'News', status: 'PreviouslyPublished' },
  ]);
});

test.each(['draft', 'published'])('a local %s edit survives every later import', async (state) => {
  const site = await openSite();
  await site.save('/en/news/', { name: 'Mine' });
  if (state === 'published') await site.publish('/en/news/');

  await site.importItems();
  const { warnings } = await site.importItems(smallSite(), withName('News', 'Theirs'));

  expect((await site.find('/en/news/')).name).toBe('Mine');
  const draft = /the draft (\d+_\d+)/.exec(warnings[0])[1];
  expect(await site.find(draft)).toMatchObject({ name: 'Theirs', status: 'CheckedOut', isPrimary: false });
});

test('a page finds its parent later in the package, or in a later package', async () => {
  const site = await openEmptySite();
  const { warnings } = await site.importItems([page('Leaf', 'Branch'), page('Branch', 'Trunk')]);
  expect(warnings).toEqual([expect.stringContaining(`has the parent ${guidOf('Trunk')}`)]);
  expect((await site.find(guidOf('Leaf'))).url).toBe('/en/leaf/');

  await site.importItems([page('Trunk', 'root')]);
  expect((await site.find(guidOf('Leaf'))).url).toBe('/en/branch/leaf/');
});

test('an item that is in the package twice is imported once', async () => {
  const site = await openEmptySite();
  const start = page('Start', 'root');
  const report = await site.importItems([start, start, { ...start, sortIndex: 7 }]);

  expect(report).toMatchObject({ items: 1, warnings: [expect.stringContaining('twice, with different')] });
});

test('types come from the definitions, or else from the content', async () => {
  const typeIn = async (site) =>
    (await site.call('content.types', {})).items.find(({ name }) => name === 'StandardPage');
  const defined = await typeIn(await openSite());
  const derived = await typeIn(await openSite(smallSite(), { types: [] }));

  expect(defined.isDerived).toBe(false);
  expect(defined.properties[0]).toMatchObject({ name: 'Heading', caption: 'Main heading', tab: 'Content' });
  expect(derived.isDerived).toBe(true);
  expect(derived.properties.slice(0, 3)).toMatchObject([
    { name: 'Heading', kind: 'text', languageSpecific: true },
    { name: 'Body', kind: 'richText' },
    { name: 'Author', languageSpecific: false },
  ]);
});

const VARIANTS = {
  'without a byte order mark': { editXml: (xml) => xml.slice(1) },
  'in UTF-16': { editXml: (xml) => Buffer.from(xml, 'utf16le') },
  'in a declared code page': {
    editXml: (xml) => Buffer.from(`<?xml version="1.0" encoding="windows-1252"?>${xml.slice(1)}`, 'latin1'),
  },
  'indented by an editor': { editXml: (xml) => xml.replaceAll('><', '>\r\n  <') },
  'with the dates of CMS 7': {
    editXml: (xml) => xml.replaceAll('2024-01-01T00:00:00Z', '01/01/2024 00:00:00'),
  },
  'with the dates of CMS 11': {
    editXml: (xml) => xml.replaceAll('2024-01-01T00:00:00Z', 'Mon, 01 Jan 2024 00:00:00 GMT'),
  },
  'unpacked on Windows and zipped again in a folder': {
    editEntries: (entries) =>
      [...entries].map(([name, data]) => [`Site/${name.replace(':', '_').replaceAll('//', '/_/')}`, data]),
  },
};

test.each(Object.entries(VARIANTS))('a package %s gives the same content', async (_, options) => {
  const items = [...smallSite(), page('Åre', 'Start')];
  const contentOf = async (site) => [
    await site.list(),
    await site.find('/sv/nyheter/'),
    await site.find('/globalassets/pictures/logo.png'),
  ];

  expect(await contentOf(await openSite(items, options))).toEqual(await contentOf(await openSite(items)));
});
