import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { dumpDatabase } from '../support/core.ts';
import { snapshotFolder, tempFile } from '../support/folders.ts';
import { asset, guidOf, page } from './support/packages.ts';
import { openSite, tempPackage } from './support/site.ts';

/** A new file and a new page come before each fault, so that there is something to roll back. */
const SOUND_ITEMS = [
  asset('media', 'new.png', 'globalAssets', { file: Buffer.from('new bytes') }),
  page('Fresh', 'Start'),
  page('Åre', 'Start'),
];

const fileOf = (bytes) => tempFile('site.episerverdata', bytes);
const withXml = (editXml) => tempPackage(SOUND_ITEMS, { editXml });
const withItems = (...items) => tempPackage([...SOUND_ITEMS, ...items]);

const FAULTS = [
  ['an empty file', () => fileOf(''), /the file is empty/],
  ['a text file', () => fileOf('name,email\n'), /not an EPiServer package/],
  ['a truncated zip', async () => fileOf(readFileSync(await withItems()).subarray(0, 900)), /truncated/],
  [
    'another kind of zip',
    () => tempPackage([], { editEntries: () => [['readme.txt', 'Hello']] }),
    /it has no epix.xml/,
  ],
  [
    'a zipped package',
    () => tempPackage([], { editEntries: () => [['inner.episerverdata', 'PK']] }),
    /Unpack it and import inner.episerverdata/,
  ],
  ['empty XML', () => withXml(() => ''), /epix.xml: it is empty/],
  ['truncated XML', () => withXml((xml) => xml.slice(0, -400)), /epix.xml: broken XML at line 1/],
  ['other XML', () => withXml(() => '<rss><item /></rss>'), /it starts with <rss>/],
  ['a DOCTYPE', () => withXml((xml) => `<!DOCTYPE export>${xml.slice(1)}`), /DOCTYPE/],
  ['an undeclared code page', () => withXml((xml) => Buffer.from(xml.slice(1), 'latin1')), /not UTF-8/],
  ['endless nesting', () => withXml(() => `<export>${'<a>'.repeat(10_000)}`), /nested more than/],
  [
    'an item without a GUID',
    () => withXml((xml) => xml.replace(guidOf('Åre'), 'none')),
    /item 3 \("Åre"\): it has no valid PageGUID/,
  ],
  [
    'a bad language',
    () => withItems(page('Odd', 'Start', { languages: { '../x': {} } })),
    /"..\/x" is not a language code/,
  ],
  ['a cycle of parents', () => withItems(page('Hen', 'Egg'), page('Egg', 'Hen')), /is its own ancestor/],
  [
    'too deep a tree',
    () => withItems(...Array.from({ length: 100 }, (_, n) => page(`P${n}`, n ? `P${n - 1}` : 'Start'))),
    /more than 100 levels deep/,
  ],
];

test.each(FAULTS)('%s is refused by name and cause, and changes nothing', async (_, write, cause) => {
  const { call, workspace } = await openSite();
  const state = () => [dumpDatabase(workspace.site), snapshotFolder(workspace.paths.blobs)];
  const before = state();

  const error = await call('content.import', { file: { path: await write() } }).catch((error) => error);

  expect(error.message).toMatch(/^site\.episerverdata[:,] /);
  expect(error.message).toMatch(cause);
  expect(state()).toEqual(before);
});
