import { store } from '../store.ts';

const databases = ['site'] as const;

export const packageStores = {
  'sitedeck.addons.available': store({
    route: 'addons/available',
    idProperty: 'id',
    query: 'addons.available',
    databases,
  }),
  'sitedeck.addons.installed': store({
    route: 'addons/installed',
    idProperty: 'id',
    query: 'addons.installed',
    databases,
  }),
  'sitedeck.addons.package': store({
    route: 'addons/package',
    idProperty: 'id',
    query: 'addons.package',
    databases,
  }),
  'sitedeck.addons.release': store({
    route: 'addons/release',
    idProperty: 'id',
    query: 'addons.release',
    databases,
  }),
  'sitedeck.addons.platform': store({
    route: 'addons/platform',
    idProperty: 'id',
    query: 'addons.platform',
    databases,
  }),
  'sitedeck.addons.whatif': store({
    route: 'addons/whatif',
    idProperty: 'id',
    query: 'addons.whatIf',
    databases,
  }),
  'sitedeck.addons.health': store({
    route: 'addons/health',
    idProperty: 'id',
    query: 'addons.health',
    databases,
  }),
  'sitedeck.addons.feeds': store({
    route: 'addons/feeds',
    idProperty: 'id',
    query: 'addons.feeds',
    add: 'addons.addFeed',
    remove: 'addons.removeFeed',
    databases,
  }),
  'sitedeck.addons.history': store({
    route: 'addons/history',
    idProperty: 'id',
    query: 'addons.history',
    databases,
  }),
  'sitedeck.addons.problems': store({
    route: 'addons/problems',
    idProperty: 'key',
    query: 'addons.verify',
    databases,
  }),
  'sitedeck.addons.site': store({ route: 'addons/site', idProperty: 'id', query: 'addons.site', databases }),
  'sitedeck.addons.menu': store({
    route: 'addons/menu',
    idProperty: 'path',
    query: 'addons.menu',
    databases,
  }),
};
