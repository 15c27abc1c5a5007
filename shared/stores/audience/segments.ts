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
};
