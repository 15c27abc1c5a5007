import { store } from './store.ts';

export const adminStores = {
  'sitedeck.workspace': store({
    route: 'admin/workspace',
    idProperty: 'id',
    query: 'workspace.get',
    put: 'workspace.save',
    databases: ['site'],
  }),
  'sitedeck.workspace.usage': store({
    route: 'admin/usage',
    idProperty: 'id',
    query: 'workspace.usage',
    databases: ['site', 'audience'],
  }),
};
