import { store } from './store.ts';

export const userStores = {
  'sitedeck.users': store({
    route: 'admin/users',
    idProperty: 'name',
    query: 'users.list',
    add: 'users.add',
    put: 'users.save',
    remove: 'users.remove',
    databases: ['site'],
  }),
  'sitedeck.roles': store({
    route: 'admin/roles',
    idProperty: 'name',
    query: 'roles.list',
    add: 'roles.add',
    put: 'roles.save',
    remove: 'roles.remove',
    databases: ['site'],
  }),
  'sitedeck.grantees': store({
    route: 'admin/grantees',
    idProperty: 'id',
    query: 'grantees.list',
    databases: ['site'],
  }),
  'sitedeck.signins': store({
    route: 'admin/signins',
    idProperty: 'id',
    query: 'signIns.list',
    remove: 'signIns.revoke',
    databases: ['site'],
  }),
  'sitedeck.account.signins': store({
    route: 'shell/signins',
    idProperty: 'id',
    query: 'account.signIns',
    remove: 'account.signOut',
    databases: ['site'],
  }),
};
