import { store } from './store.ts';

export const shellStores = {
  'epi.shell.context': store({
    route: 'shell/context',
    idProperty: 'uri',
    query: 'context.find',
    get: 'context.get',
    databases: ['site', 'audience'],
  }),
  'epi.shell.profile': store({
    route: 'shell/profile',
    idProperty: 'name',
    query: 'profile.get',
    put: 'profile.save',
    databases: ['site'],
  }),
  'sitedeck.jobs': store({
    route: 'shell/jobs',
    idProperty: 'id',
    query: 'jobs.list',
    remove: 'jobs.cancel',
    databases: [],
    matches: () => true,
  }),
};
