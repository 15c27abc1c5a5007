import { assemblyStub } from './assembly-stub.ts';
import type { PackageSource } from './write-package.ts';

const CMS = 'EPiServer.CMS.Core';

/** A protected module with one assembly, laid out for a project. */
function addon(name: string, version: string, source: Omit<PackageSource, 'id' | 'version'>): PackageSource {
  const id = `Fjallvind.${name}`;
  const module = `content/modules/_protected/${id}`;
  return {
    id,
    version,
    authors: 'Fjällvind Outdoor (fictional)',
    tags: 'EPiServerModulePackage',
    ...source,
    files: {
      [`lib/net461/${id}.dll`]: assemblyStub(id, version),
      [`${module}/module.config`]: `<module><assemblies><add assembly="${id}" /></assemblies></module>\n`,
      [`${module}/ClientResources/main.js`]: `// ${id} ${version}: a fictional sample, which does nothing.\n`,
      ...source.files,
    },
  };
}

const toolkit = (version: string, releaseNotes: string): PackageSource =>
  addon('Toolkit', version, {
    title: 'Fjällvind toolkit',
    description: 'Caching and settings that the other Fjällvind add-ons share.',
    releaseNotes,
    tags: 'EPiServerModulePackage EPiServerDependency',
    needs: { 'Newtonsoft.Json': '11.0' },
  });

const reviews = (version: string, cms: string, releaseNotes: string): PackageSource =>
  addon('Reviews', version, {
    title: 'Product reviews',
    description: 'Collects ratings and reviews from customers, and queues them for an editor to approve.',
    releaseNotes,
    needs: { [CMS]: cms, 'Fjallvind.Toolkit': '1.0' },
  });

const sizeGuide = (version: string, cms: string, releaseNotes: string): PackageSource =>
  addon('SizeGuide', version, {
    title: 'Size guide',
    description: 'Size tables for clothes and boots, in centimetres and inches.',
    releaseNotes,
    needs: { [CMS]: cms, 'Fjallvind.Toolkit': '1.0' },
  });

/** The store never shows these, as the site has its own. They tell "What if" what would move. */
const platform = (id: string, needs: Record<string, string> = {}): PackageSource => ({
  id,
  version: '12.0.0',
  description: 'A fictional stand-in for a later version of the platform. It holds no files.',
  needs,
});

/** Between them they show a chain of dependencies, an update, manual steps, and each kind of refusal. */
export const samplePackages = (): PackageSource[] => [
  toolkit('1.0.0', 'The first release.'),
  toolkit('1.4.0', 'Caches map tiles.'),
  addon('Maps', '2.1.0', {
    title: 'Maps',
    description: 'A map block and a coordinate picker for editors.',
    needs: { [CMS]: '[11,12)', 'Fjallvind.Toolkit': '[1.4,2)' },
  }),
  addon('StoreFinder', '3.0.0', {
    title: 'Store finder',
    description: 'Shows visitors the nearest store, with opening hours and directions.',
    needs: { [CMS]: '[11.14,12)', 'Fjallvind.Maps': '[2,3)' },
    files: {
      'content/web.config.transform':
        '<configuration><appSettings><add key="StoreFinder:RadiusKm" value="50" /></appSettings></configuration>\n',
    },
  }),
  sizeGuide('1.2.0', '[11,12)', 'Adds boot sizes.'),
  sizeGuide('1.3.0', '[11,12)', "Adds children's sizes.\nRounds inches to the nearest half."),
  sizeGuide('2.0.0', '[12,13)', 'For CMS 12.'),
  reviews('1.8.0', '[11,12)', 'Editors can answer a review.'),
  reviews('2.0.0', '[12,13)', 'For CMS 12.'),
  platform(CMS, { 'EPiServer.Framework': '[12,13)' }),
  platform('EPiServer.Framework'),
  addon('GiftCards', '1.0.0', {
    title: 'Gift cards',
    description: 'Sells and redeems gift cards. It needs Commerce, which the sample site does not have.',
    needs: { 'EPiServer.Business.Commerce': '[13,14)' },
  }),
  addon('Redirects', '4.2.1', {
    title: 'Redirects',
    description: 'Sends visitors from old addresses to new ones, and lists the links that lead nowhere.',
    needs: { [CMS]: '[11,12)' },
  }),
  addon('TrailWeather', '0.9.0-beta', {
    title: 'Trail weather',
    description: 'A forecast block for trail pages.',
    needs: { 'Fjallvind.Maps': '[2,3)' },
  }),
];
