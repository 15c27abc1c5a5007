import { store } from '../store.ts';

export const exploreStores = {
  'sitedeck.profiles': store({
    route: 'audience/profiles',
    idProperty: 'ProfileId',
    query: 'profiles.query',
    get: 'profiles.get',
    databases: ['audience'],
  }),
  'sitedeck.profiles.facets': store({
    route: 'audience/facets',
    idProperty: 'id',
    query: 'profiles.facets',
    databases: ['audience'],
  }),
};
