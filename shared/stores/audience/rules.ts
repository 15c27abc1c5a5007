import { store } from '../store.ts';

export const rulesStores = {
  'sitedeck.rules.counts': store({
    route: 'audience/rulecounts',
    idProperty: 'id',
    query: 'rules.count',
    databases: ['audience'],
  }),
  'sitedeck.rules.explanations': store({
    route: 'audience/explanations',
    idProperty: 'ProfileId',
    query: 'rules.explain',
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
};
