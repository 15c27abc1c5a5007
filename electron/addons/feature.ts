import type { z } from 'zod';
import type { Call, Feature } from '#core/feature.ts';
import type { Workspace } from '#core/workspace.ts';
import type { Feed } from '#shared/addons/package.ts';
import type { SiteInfo } from '#shared/addons/site.ts';
import type { addonsChannels } from '#shared/channels/addons.ts';
import { type Page, pageOf } from '#shared/channels/channel.ts';
import { CodedError } from '#shared/errors.ts';
import { adviceHandlers } from './advice/handlers.ts';
import { readLock } from './advice/lock-file.ts';
import { decideReproduction } from './advice/reproduce.ts';
import { forgetFeed, savedFeeds, saveFeed } from './feeds/saved-feeds.ts';
import { type PackageFile, type Supervisor, scanFeed, scanFeeds } from './feeds/scan.ts';
import { namedFolder } from './folders.ts';
import { carryOut } from './installer/apply.ts';
import { type Decision, describePlan, workOut } from './installer/change-set.ts';
import { decideInstall } from './installer/decide-install.ts';
import { decideRemoval } from './installer/decide-removal.ts';
import { readInstalled, readLedger } from './ledger/ledger.ts';
import { describePackage, listAvailable, listInstalled } from './listings.ts';
import { packageResolver } from './package-context.ts';
import { readManifest } from './packages/archive.ts';
import { parseRequest } from './resolver/request.ts';
import { openScope } from './scope.ts';
import { describeSite, siteMenu } from './site/describe-site.ts';
import { attachedSite, currentSite, locateSite, type SiteLocation } from './site/location.ts';
import { readSite } from './site/read-site.ts';

type InstallInput = z.output<(typeof addonsChannels)['addons.plan']['input']>;
type RemovalInput = z.output<(typeof addonsChannels)['addons.planRemoval']['input']>;

export function createAddonsFeature(workspace: Workspace): Feature<typeof addonsChannels> {
  const { site: db, paths } = workspace;

  async function installOf(input: InstallInput, call: Omit<Call, 'announce'>): Promise<Decision> {
    if (input.lock) {
      const lock = readLock(call.openFile(input.lock));
      return decideReproduction(await openScope(workspace, input, call), lock, call);
    }
    const files: PackageFile[] = [];
    for (const file of input.files.map(call.openFile)) {
      files.push({ ...file, manifest: await readManifest(file) });
    }
    const named = [...files.map(({ manifest }) => `${manifest.id}@${manifest.version}`), ...input.packages];
    const requests = named.map(parseRequest);
    return decideInstall(await openScope(workspace, input, call, files), requests, input.strategy, call);
  }

  function removalOf({ id, site, system }: RemovalInput, { caller }: Pick<Call, 'caller'>): Decision {
    const location = locateSite(workspace, site, caller);
    return decideRemoval(location, readLedger(db, location), id, system);
  }

  async function listFeeds(_: unknown, call: Supervisor): Promise<Page<Feed>> {
    return pageOf((await scanFeeds(paths, savedFeeds(workspace), call)).map(({ feed }) => feed));
  }

  function inspectSite(location: SiteLocation): SiteInfo {
    return describeSite(readSite(location, readLedger(db, location)));
  }

  return {
    handlers: {
      ...adviceHandlers(workspace),

      'addons.available': async (input, call) => {
        const scope = await openScope(workspace, input, call);
        return {
          ...pageOf(listAvailable(scope, call.throwIfCancelled)),
          unreadable: scope.catalog.unreadable,
        };
      },

      'addons.installed': ({ site }, { caller }) =>
        pageOf(listInstalled(readInstalled(db, locateSite(workspace, site, caller)))),

      'addons.package': async (input, call) => {
        const details = describePackage(
          await openScope(workspace, input, call),
          input.id,
          call.throwIfCancelled,
        );
        return pageOf(details ? [details] : []);
      },

      'addons.plan': async (input, call) =>
        describePlan(await workOut(await installOf(input, call), call.throwIfCancelled)),

      'addons.install': async (input, call) =>
        carryOut(db, await installOf(input, call), call, input.fingerprint),

      'addons.planRemoval': async (input, call) =>
        describePlan(await workOut(removalOf(input, call), call.throwIfCancelled)),

      'addons.remove': (input, call) => carryOut(db, removalOf(input, call), call, input.fingerprint),

      'addons.feeds': listFeeds,
      'addons.scan': listFeeds,

      'addons.addFeed': async (input, call) => {
        const folder = namedFolder(paths, input.folder, call.caller);
        const { feed } = await scanFeed(paths, folder, call);
        if (feed.problem) throw new CodedError('storage', feed.problem);
        saveFeed(db, folder);
        return feed;
      },

      'addons.removeFeed': ({ id }) => ({ folder: forgetFeed(workspace, id).path }),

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
    },

    contextResolvers: ({ caller }) =>
      caller.permissions.includes('addons.read') ? [packageResolver(workspace)] : [],

    counts: () => ({
      addons: readInstalled(db, currentSite(workspace)).size,
      feeds: savedFeeds(workspace).length,
    }),
  };
}
