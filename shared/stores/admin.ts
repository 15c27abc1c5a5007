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
  'sitedeck.workspaces': store({
    route: 'admin/workspaces',
    idProperty: 'folder',
    query: 'workspaces.recent',
    databases: [],
  }),
  'sitedeck.api.keys': store({
    route: 'admin/keys',
    idProperty: 'id',
    query: 'keys.list',
    add: 'keys.create',
    remove: 'keys.revoke',
    databases: ['site'],
  }),
  'sitedeck.api.origins': store({
    route: 'admin/origins',
    idProperty: 'origin',
    query: 'origins.list',
    add: 'origins.add',
    remove: 'origins.remove',
    databases: ['site'],
  }),
  'sitedeck.api.desktop': store({
    route: 'admin/desktopapi',
    idProperty: 'id',
    query: 'desktopApi.get',
    put: 'desktopApi.save',
    databases: ['site'],
  }),
  'sitedeck.api.status': store({
    route: 'admin/desktopapistatus',
    idProperty: 'id',
    query: 'desktopApi.status',
    databases: [],
  }),
};
