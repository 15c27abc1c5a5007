// The fictional files and workspace that the manual's commands take for granted.
import { join } from 'node:path';
import { oldSiteFiles, writeFeed, writeFiles } from '../addons/support.ts';
import { page, smallSite, writePackage } from '../content/support/packages.ts';

const PACKAGES = [
  { id: 'CMS', version: '3.0.1097', files: { 'lib/net40/CMS.dll': 'fictional' } },
  { id: 'Fjallvind.Maps', version: '2.0.0', files: { 'lib/net40/Maps.dll': 'fictional' } },
];

export async function writeReaderFiles(folder) {
  writeFiles(folder, {
    'customers.csv': 'Name,Email,Country\nAna,ana@example.com,Germany\nBo,bo@example.com,Sweden\n',
    'orders.csv': 'Email,Date,total\nana@example.com,2024-05-02,120\nana@example.com,2024-06-20,80\n',
    'newsletter.csv': 'Name,Email\nEva,eva@example.com\n',
    'profiles.jsonl': '{"Name":"Alva","DeviceIds":["d7"],"Info":{"Email":"alva@example.com"}}\n',
    'events.jsonl': '{"DeviceId":"d7","EventType":"order","EventTime":"2024-05-02T10:00:00Z"}\n',
    'lapsed.json': '{"kind":"did","event":{"type":"order"},"times":"atLeast","count":2}',
  });
  for (const site of ['wwwroot', 'staging', 'production']) writeFiles(join(folder, site), oldSiteFiles());
  await writeFeed(join(folder, 'packages'), PACKAGES);
  await writeFeed(folder, PACKAGES.slice(1));
  await writePackage(join(folder, 'campaign.episerverdata'), [page('Campaign', 'root')]);
  await writePackage(join(folder, 'site.episerverdata'), [
    ...smallSite(),
    page('Members', 'Start'),
    page('Archive', 'Start'),
    page('Alloy in 2019', 'News', {
      languages: { en: { segment: '2019' }, sv: { segment: '2019', status: 'CheckedOut' } },
    }),
  ]);
}

/** Makes the workspace that every page starts from. */
export const FOR_EVERY_PAGE = [
  'sitedeck content import site.episerverdata',
  'sitedeck profiles import customers.csv',
  'sitedeck events import orders.csv --type order',
  'sitedeck profiles import newsletter.csv',
  'sitedeck segments create "Best customers" --country DE',
  'sitedeck segments edit "Best customers" --visitor-groups on',
  'sitedeck segments export "Best customers" customers.xlsx',
];

/** What the reader of one page has done before its first command. */
export const FOR_ONE_PAGE = {
  'docs/addons.md': ['sitedeck addons install CMS --feed ./packages --site ./staging'],
  'docs/content/access.md': ['sitedeck content groups add Regulars --segment "Best customers"'],
  'docs/content/versions.md': ['sitedeck content set /en/news/ Heading=Tomorrow'],
};
