import { store } from './store.ts';

export const auditStores = {
  'sitedeck.audit': store({
    route: 'admin/audit',
    idProperty: 'id',
    query: 'audit.list',
    databases: ['site', 'audience'],
  }),
  'sitedeck.audit.users': store({
    route: 'admin/auditusers',
    idProperty: 'name',
    query: 'audit.users',
    databases: ['site', 'audience'],
  }),
};
