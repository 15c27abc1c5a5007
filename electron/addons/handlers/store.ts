import type { Handlers } from '#core/feature.ts';
import type { Workspace } from '#core/workspace.ts';
import type { storeChannels } from '#shared/channels/addons/store.ts';
import { pageOf } from '#shared/channels/channel.ts';
import { withSwitches } from '../console/list-addons.ts';
import { readInstalled } from '../ledger/ledger.ts';
import { describePackage, listAvailable, listInstalled } from '../listings.ts';
import { openScope } from '../scope.ts';
import { locateSite } from '../site/location.ts';

export function storeHandlers(workspace: Workspace): Handlers<typeof storeChannels> {
  return {
    'addons.available': async (input, call) => {
      const scope = await openScope(workspace, input, call);
      return {
        ...pageOf(listAvailable(scope, call.throwIfCancelled)),
        unreadable: scope.catalog.unreadable,
      };
    },

    'addons.installed': ({ site }, { caller }) => {
      const location = locateSite(workspace, site, caller);
      return pageOf(listInstalled(readInstalled(location)).map(withSwitches(workspace, location)));
    },

    'addons.package': async (input, call) => {
      const scope = await openScope(workspace, input, call);
      const details = describePackage(scope, input.id, call.throwIfCancelled);
      if (details?.installed)
        details.installed = withSwitches(workspace, scope.site.location)(details.installed);
      return pageOf(details ? [details] : []);
    },
  };
}
