import { store } from './store.ts';

export const backupStores = {
  'sitedeck.backup.status': store({
    route: 'admin/backupstatus',
    idProperty: 'id',
    query: 'backup.status',
    databases: ['site'],
  }),
};
