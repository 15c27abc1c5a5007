import { LANGUAGE_STORES, languageStores } from './content/languages.ts';
import { readingStores } from './content/reading.ts';
import { ROUTING_STORES, routingStores } from './content/routing.ts';
import { structureStores } from './content/structure.ts';
import { TYPE_STORES, typeStores } from './content/types.ts';
import { upkeepStores } from './content/upkeep.ts';
import { VERSION_STORES, versionStores } from './content/versions.ts';
import { visitorStores } from './content/visitors.ts';

/** What a sweeping change reloads. It is written out because the stores' types depend on the channels that use it. */
export const CONTENT_STORES = [
  'epi.cms.contentdata',
  'epi.cms.content.light',
  'epi.cms.contentversion',
  ...VERSION_STORES,
  ...LANGUAGE_STORES,
  'epi.cms.category',
  'epi.shell.metadata',
  ...TYPE_STORES,
  ...ROUTING_STORES,
  'sitedeck.content.access',
  'sitedeck.content.preview',
  'sitedeck.content.visitorgroup',
  'sitedeck.content.language',
  'sitedeck.content.link',
  'sitedeck.content.brokenlink',
  'sitedeck.content.unused',
  'sitedeck.content.search',
  'sitedeck.content.trash',
  'sitedeck.content.undo',
] as const;

export const contentStores = {
  ...readingStores,
  ...structureStores,
  ...visitorStores,
  ...typeStores,
  ...upkeepStores,
  ...versionStores,
  ...languageStores,
  ...routingStores,
};
