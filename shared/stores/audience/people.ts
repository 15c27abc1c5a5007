import { store } from '../store.ts';

export const peopleStores = {
  'sitedeck.events': store({
    route: 'audience/events',
    idProperty: 'EventId',
    query: 'events.timeline',
    databases: ['audience'],
  }),
};
