import { store } from '../store.ts';

export const segmentsStores = {
  'sitedeck.segments': store({
    route: 'audience/segments',
    idProperty: 'SegmentId',
    query: 'segments.list',
    get: 'segments.get',
    add: 'segments.create',
    put: 'segments.save',
    databases: ['audience'],
  }),
  'sitedeck.segments.counts': store({
    route: 'audience/segmentcounts',
    idProperty: 'SegmentId',
    query: 'segments.count',
    databases: ['audience'],
  }),
  'sitedeck.segments.memberships': store({
    route: 'audience/segmentmemberships',
    idProperty: 'SegmentId',
    query: 'segments.ofProfile',
    databases: ['audience'],
  }),
  'sitedeck.segments.history': store({
    route: 'audience/segmenthistory',
    idProperty: 'Version',
    query: 'segments.history',
    databases: ['audience'],
  }),
  'sitedeck.segments.overlaps': store({
    route: 'audience/segmentoverlaps',
    idProperty: 'id',
    query: 'segments.compare',
    databases: ['audience'],
  }),
  'sitedeck.segments.traits': store({
    route: 'audience/segmenttraits',
    idProperty: 'id',
    query: 'segments.traits',
    databases: ['audience'],
  }),
  'sitedeck.segments.trends': store({
    route: 'audience/segmenttrends',
    idProperty: 'id',
    query: 'segments.trend',
    databases: ['audience'],
  }),
};
