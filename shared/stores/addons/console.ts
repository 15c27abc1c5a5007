import type { CallAnyChannel } from '../requests.ts';
import { store } from '../store.ts';

export const consoleStores = {
  'sitedeck.addons.console': store({
    route: 'addons/console',
    idProperty: 'id',
    query: 'addons.console',
    databases: ['site'],
  }),
  /** Stands for every add-on's own stores. `withinOwnStore` picks one. */
  'sitedeck.addons.data': store({
    route: 'addons/data',
    idProperty: 'id',
    query: 'addons.data.query',
    get: 'addons.data.get',
    add: 'addons.data.add',
    put: 'addons.data.put',
    putMany: 'addons.data.putMany',
    remove: 'addons.data.remove',
    databases: ['site'],
  }),
};

/** The item goes in a field of its own, since it may well have fields named `addon` or `store`. */
export function withinOwnStore(call: CallAnyChannel, addon: string, store: string): CallAnyChannel {
  return (channel, input) => call(channel, { ...(input as object), item: input, addon, store });
}
