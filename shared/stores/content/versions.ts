import { store } from '../store.ts';

export const VERSION_STORES = [
  'sitedeck.content.comparison',
  'sitedeck.content.pending',
  'sitedeck.content.unpublished',
] as const;

export const versionStores = {
  'sitedeck.content.comparison': store({
    route: 'cms/comparison',
    idProperty: 'key',
    query: 'content.compare',
    databases: ['site'],
  }),
  'sitedeck.content.unpublished': store({
    route: 'cms/unpublished',
    idProperty: 'key',
    query: 'content.unpublished',
    databases: ['site'],
  }),
  'sitedeck.content.pending': store({
    route: 'cms/pending',
    idProperty: 'key',
    query: 'content.pending',
    databases: ['site'],
  }),
};
