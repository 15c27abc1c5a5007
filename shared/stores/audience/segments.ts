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
};
