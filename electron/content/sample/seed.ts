import { join } from 'node:path';
import { writeZip } from '#core/files/write-zip.ts';
import type { Seeder } from '#core/sample/seeder.ts';
import { packageEntries } from './package-entries.ts';
import { sketchSite } from './sketch-site.ts';

/** A package has one version of each language, so history and drafts of live pages come from edits. */
const EDITS: { ref: string; values: Record<string, string>; isPublished?: boolean }[] = [
  { ref: '/en/', values: { Heading: 'Made for the mountains' }, isPublished: true },
  { ref: '/sv/', values: { Heading: 'Gjort för fjällen' }, isPublished: true },
  { ref: '/en/guides/size-guide/', values: { Heading: 'Find your size' }, isPublished: true },
  { ref: '/en/about-us/', values: { Introduction: 'Forty-two people and one long winter.' } },
  { ref: '/sv/guider/talta-pa-vintern/', values: { Heading: 'Vintertältning för nybörjare' } },
];

export const seedContent: Seeder = async ({ call, random, now, scratchFolder }) => {
  const path = join(scratchFolder, 'fjallvind.episerverdata');
  await writeZip(path, packageEntries(sketchSite(random, now)));
  await call('content.import', { file: { path } });

  for (const { ref, values, isPublished } of EDITS) {
    for (const { key, etag } of (await call('content.find', { ref })).items) {
      const draft = await call('content.save', { key, etag, values });
      if (isPublished) await call('content.publish', { key, etag: draft.etag });
    }
  }
};
