import { hash } from 'node:crypto';
import { writeZip } from '#core/files/write-zip.ts';
import { SystemNodes } from '#shared/content/model.ts';
import { parseGuid } from '#shared/content/values.ts';
import { packageEntries } from '../../../electron/content/sample/package-entries.ts';

/** Small packages for tests. An item is known by a nickname, from which its GUID and segment are made. */

export const guidOf = (nickname) => SystemNodes[nickname]?.guid ?? parseGuid(hash('md5', nickname));

export const PAGE_TYPE = {
  guid: guidOf('page type'),
  name: 'StandardPage',
  properties: [
    { name: 'Heading', kind: 'text', caption: 'Main heading', tab: 'Content' },
    { name: 'Body', kind: 'richText', tab: 'Content' },
    { name: 'Author', kind: 'text', tab: 'Details', shared: true },
  ],
};

const CREATED = '2024-01-01T00:00:00Z';

/** `languages` gives what is special about each language, the master first. */
export function page(nickname, parent, { languages = { en: {} }, ...more } = {}) {
  const versions = Object.entries(languages).map(([language, version]) => ({
    language,
    name: nickname,
    segment: (version.name ?? nickname).toLowerCase(),
    createdAt: CREATED,
    ...version,
  }));
  return {
    guid: guidOf(nickname),
    parentGuid: guidOf(parent),
    kind: 'page',
    type: PAGE_TYPE,
    versions,
    ...more,
  };
}

export function asset(kind, nickname, parent, more = {}) {
  const language = kind === 'block' ? 'en' : undefined;
  return {
    guid: guidOf(nickname),
    parentGuid: guidOf(parent),
    kind,
    type: { guid: guidOf(kind), name: `Some ${kind}`, properties: [] },
    versions: [{ language, name: nickname, segment: nickname.toLowerCase(), createdAt: CREATED }],
    ...more,
  };
}

export function smallSite() {
  return [
    page('Start', 'root', { languages: { en: {}, sv: { name: 'Hem' } } }),
    page('News', 'Start', {
      sortIndex: 1,
      categories: ['Press'],
      languages: {
        en: { values: { Heading: 'Latest', Body: '<p>Read on</p>', Author: 'Elin' } },
        sv: { name: 'Nyheter', values: { Heading: 'Senaste' } },
      },
    }),
    page('About', 'Start', { sortIndex: 2 }),
    page('Team', 'About', { languages: { en: {}, sv: { name: 'Laget' } } }),
    page('Plans', 'Start', { sortIndex: 3, languages: { en: { status: 'CheckedOut' } } }),
    asset('folder', 'Pictures', 'globalAssets'),
    asset('media', 'Logo.png', 'Pictures', { file: Buffer.from('\x89PNG logo', 'latin1') }),
    asset('block', 'Teaser', 'globalAssets'),
  ];
}

/** `editXml` changes the text of epix.xml, and `editEntries` the map of entries. */
export async function writePackage(path, items, { editXml = (xml) => xml, editEntries, ...rest } = {}) {
  const entries = packageEntries({ items, types: [PAGE_TYPE], categories: ['Press'], ...rest });
  entries.set('epix.xml', editXml(entries.get('epix.xml')));
  await writeZip(path, editEntries?.(entries) ?? entries);
  return path;
}
