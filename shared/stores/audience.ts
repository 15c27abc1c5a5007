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
  'sitedeck.profiles.fields': store({
    route: 'audience/fields',
    idProperty: 'id',
    query: 'profiles.fields',
    databases: ['audience'],
  }),
  'sitedeck.profiles.values': store({
    route: 'audience/profilevalues',
    idProperty: 'value',
    query: 'profiles.values',
    databases: ['audience'],
  }),
  'sitedeck.events.values': store({
    route: 'audience/eventvalues',
    idProperty: 'value',
    query: 'events.values',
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
