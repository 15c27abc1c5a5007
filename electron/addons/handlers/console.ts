import type { Handlers } from '#core/feature.ts';
import type { Workspace } from '#core/workspace.ts';
import { type ConsoleAddon, isRunnable } from '#shared/addons/console/part.ts';
import { keyOf } from '#shared/addons/package.ts';
import type { consoleChannels } from '#shared/channels/addons/console.ts';
import { pageOf } from '#shared/channels/channel.ts';
import { CodedError } from '#shared/errors.ts';
import { requireHeld } from '#shared/permissions.ts';
import { readCode } from '../console/code.ts';
import { writeGrant } from '../console/grants.ts';
import { listConsoleAddons } from '../console/list-addons.ts';
import { developed, readNuspecIn } from '../console/places.ts';
import { filesInFolder, readPart } from '../console/read-part.ts';
import { type Folder, folderAt, namedFolder } from '../folders.ts';
import { readInstalled } from '../ledger/ledger.ts';
import { currentSite, locateSite } from '../site/location.ts';

export function consoleHandlers(workspace: Workspace): Handlers<typeof consoleChannels> {
  const { site: db, paths } = workspace;

  function get(site: Folder, id: string): ConsoleAddon {
    const addon = listConsoleAddons(workspace, site).find((each) => keyOf(each.id) === keyOf(id));
    if (addon) return addon;
    throw readInstalled(site).has(keyOf(id))
      ? new CodedError('conflict', `${id} has no console part. Its .NET code runs on the site, not here.`)
      : new CodedError('not-found', `${id} is not installed in ${site.path}.`);
  }

  function getInstalled(site: Folder, id: string): ConsoleAddon {
    const addon = get(site, id);
    if (!addon.folder) return addon;
    throw new CodedError('conflict', `${addon.id} is loaded from ${addon.folder}. Unload that folder first.`);
  }

  return {
    'addons.console': () => pageOf(listConsoleAddons(workspace, currentSite(workspace))),

    'addons.code'({ id }) {
      const site = currentSite(workspace);
      const runnable = listConsoleAddons(workspace, site).filter(isRunnable);
      const addon = runnable.find((each) => keyOf(each.id) === keyOf(id));
      if (!addon) throw new CodedError('not-found', `The add-on ${id} is not installed and enabled.`);
      const dependencies = runnable.filter((each) => addon.needs.includes(keyOf(each.id)));
      return readCode(site, addon, dependencies);
    },

    'addons.enable'({ id, site: named, permissions: seen }, { caller }) {
      const site = locateSite(workspace, named, caller);
      const { part, problem } = getInstalled(site, id);
      if (!part) throw new CodedError('invalid-file', problem?.detail ?? id);
      if (seen && part.permissions.some((each) => !seen.includes(each)))
        throw new CodedError('conflict', `${id} now asks for other permissions. Look at them again.`);
      requireHeld(caller, part.permissions, `The add-on ${id}`);
      writeGrant(db, site, id, { permissions: part.permissions, enabled: true });
      return get(site, id);
    },

    'addons.disable'({ id, site: named }, { caller }) {
      const site = locateSite(workspace, named, caller);
      getInstalled(site, id);
      writeGrant(db, site, id, { permissions: [], enabled: false });
      return get(site, id);
    },

    'addons.develop'({ folder }, { caller }) {
      const { path, stored } = namedFolder(paths, folder, caller);
      const { id } = readNuspecIn(path);
      readPart(filesInFolder(path));
      const others = developed
        .read(db)
        ?.filter((each) => each.stored !== stored && keyOf(each.id) !== keyOf(id));
      developed.write(db, [...(others ?? []), { id, stored }]);
      return get(currentSite(workspace), id);
    },

    'addons.stopDeveloping'({ folder }) {
      const { path, stored } = folderAt(paths, folder);
      const all = developed.read(db) ?? [];
      const others = all.filter((each) => each.stored !== stored);
      if (others.length === all.length)
        throw new CodedError('not-found', `No add-on is loaded from ${path}.`);
      developed.write(db, others);
      return { folder: path };
    },
  };
}
