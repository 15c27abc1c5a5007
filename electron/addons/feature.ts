import type { Feature } from '#core/feature.ts';
import type { Workspace } from '#core/workspace.ts';
import type { addonsChannels } from '#shared/channels/addons.ts';
import { ownStoreHandlers } from './console/own-stores.ts';
import { packageResolver } from './context.ts';
import { savedFeeds } from './feeds/saved-feeds.ts';
import { adviceHandlers } from './handlers/advice.ts';
import { consoleHandlers } from './handlers/console.ts';
import { feedHandlers } from './handlers/feeds.ts';
import { installerHandlers } from './handlers/installer.ts';
import { kitHandlers } from './handlers/kit.ts';
import { lintHandlers } from './handlers/lint.ts';
import { siteHandlers } from './handlers/site.ts';
import { storeHandlers } from './handlers/store.ts';
import { peekInstalled } from './ledger/ledger.ts';
import { currentSite } from './site/location.ts';

export function createAddonsFeature(workspace: Workspace): Feature<typeof addonsChannels> {
  return {
    handlers: {
      ...storeHandlers(workspace),
      ...lintHandlers(workspace),
      ...feedHandlers(workspace),
      ...siteHandlers(workspace),
      ...adviceHandlers(workspace),
      ...consoleHandlers(workspace),
      ...ownStoreHandlers(workspace),
      ...kitHandlers,
      ...installerHandlers(workspace),
    },

    contextResolvers: ({ caller }) =>
      caller.permissions.includes('addons.read') ? [packageResolver(workspace)] : [],

    counts: () => ({
      addons: peekInstalled(currentSite(workspace)).size,
      feeds: savedFeeds(workspace).length,
    }),
  };
}
