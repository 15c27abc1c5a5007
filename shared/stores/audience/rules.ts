import { store } from '../store.ts';

export const rulesStores = {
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
};
