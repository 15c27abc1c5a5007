import { store } from './store.ts';

export const audienceStores = {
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
  'sitedeck.events': store({
    route: 'audience/events',
    idProperty: 'EventId',
    query: 'events.timeline',
    databases: ['audience'],
  }),
  'sitedeck.segments': store({
    route: 'audience/segments',
    idProperty: 'SegmentId',
    query: 'segments.list',
    get: 'segments.get',
    add: 'segments.create',
    put: 'segments.save',
    databases: ['audience'],
  }),
};
