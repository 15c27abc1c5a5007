import { store } from './store.ts';

export const backupStores = {
  'sitedeck.backup.status': store({
    route: 'admin/backupstatus',
    idProperty: 'id',
    query: 'backup.status',
    databases: ['site'],
  }),
  'sitedeck.backup.kept': store({
    route: 'admin/keptcopies',
    idProperty: 'name',
    query: 'backup.kept',
    remove: 'backup.deleteKept',
    databases: [],
  }),
};
