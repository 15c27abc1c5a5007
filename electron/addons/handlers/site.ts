import type { Handlers } from '#core/feature.ts';
import type { Workspace } from '#core/workspace.ts';
import type { SiteInfo } from '#shared/addons/site.ts';
import type { siteChannels } from '#shared/channels/addons/site.ts';
import { pageOf } from '#shared/channels/channel.ts';
import { namedFolder } from '../folders.ts';
import { readLedger } from '../ledger/ledger.ts';
import { describeSite, siteMenu } from '../site/describe-site.ts';
import { attachedSite, currentSite, locateSite, type SiteLocation } from '../site/location.ts';
import { readSite } from '../site/read-site.ts';

export function siteHandlers(workspace: Workspace): Handlers<typeof siteChannels> {
  const { site: db, paths } = workspace;
  return {
    'addons.site': ({ site }, { caller }) => pageOf([inspectSite(locateSite(workspace, site, caller))]),

    'addons.attach': ({ folder }, { caller }) => {
      attachedSite.write(db, namedFolder(paths, folder, caller).stored);
      return inspectSite(currentSite(workspace));
    },

    'addons.detach': () => {
      attachedSite.write(db, null);
      return inspectSite(currentSite(workspace));
    },

    'addons.menu': () => pageOf(siteMenu(currentSite(workspace))),
  };
}

function inspectSite(location: SiteLocation): SiteInfo {
  return describeSite(readSite(location, readLedger(location)));
}
