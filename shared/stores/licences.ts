import { store } from './store.ts';

export const licenceStores = {
  'sitedeck.licences': store({
    route: 'admin/licences',
    idProperty: 'id',
    query: 'licences.list',
    databases: [],
  }),
};
