import { writeFileSync } from 'node:fs';
import type { Handlers } from '#core/feature.ts';
import type { Workspace } from '#core/workspace.ts';
import type { adviceChannels } from '#shared/channels/addons/advice.ts';
import { pageOf } from '#shared/channels/channel.ts';
import { forecastUpgrade, listPlatform } from '../advice/forecast.ts';
import { formatLock, refuseToReplaceOther } from '../advice/lock-file.ts';
import { describeRelease } from '../advice/release-details.ts';
import { checkFeeds } from '../feeds/health.ts';
import { readInstalled } from '../ledger/ledger.ts';
import { openScope } from '../scope.ts';
import { locateSite } from '../site/location.ts';

/** The questions about a site and its feeds. None of them changes the site. */
export function adviceHandlers(workspace: Workspace): Handlers<typeof adviceChannels> {
  return {
    'addons.health': async (input, call) =>
      pageOf(await checkFeeds(await openScope(workspace, input, call), call.throwIfCancelled)),

    'addons.release': async (input, call) => {
      const details = await describeRelease(
        await openScope(workspace, input, call),
        input,
        call.throwIfCancelled,
      );
      return pageOf(details ? [details] : []);
    },

    'addons.platform': async (input, call) => pageOf(listPlatform(await openScope(workspace, input, call))),

    'addons.whatIf': async (input, call) =>
      pageOf([forecastUpgrade(await openScope(workspace, input, call), input, call.throwIfCancelled)]),

    'addons.lock': ({ site, target }, call) => {
      const installed = readInstalled(locateSite(workspace, site, call.caller));
      const scratchPath = call.createFile(target);
      if ('path' in target) refuseToReplaceOther(target.path);
      writeFileSync(scratchPath, formatLock(installed.values()));
      return { packages: installed.size };
    },
  };
}
