import { store } from '../store.ts';

export const definitionsStores = {
  'sitedeck.definitions': store({
    route: 'audience/definitions',
    idProperty: 'Id',
    query: 'definitions.list',
    get: 'definitions.get',
    add: 'definitions.save',
    put: 'definitions.save',
    remove: 'definitions.remove',
    databases: ['audience'],
  }),
};
