import { z } from 'zod';
import { setting } from '#core/database/settings.ts';
import type { SiteSide, Workspace, WorkspacePaths } from '#core/workspace.ts';
import type { Caller } from '#shared/permissions.ts';
import { type Folder, folderAt, namedFolder, storedFolder } from '../folders.ts';
import { recover } from '../installer/transaction/recovery.ts';

export const attachedSite = setting('addons.site', z.string());

export interface SiteLocation extends Folder {
  /** The workspace's own site, which need not exist until something is installed. */
  isOwn: boolean;
}

/** The attached site, else the workspace's own. */
export function currentSite({ site, paths }: SiteSide): SiteLocation {
  const attached = attachedSite.read(site);
  return siteIn(paths, attached === null ? folderAt(paths, paths.ownSite) : storedFolder(paths, attached));
}

/** The site that a call names, else the current one, with nothing left of a change that was cut off. */
export function locateSite(workspace: Workspace, named: string | undefined, caller: Caller): SiteLocation {
  const { paths } = workspace;
  const location =
    named === undefined ? currentSite(workspace) : siteIn(paths, namedFolder(paths, named, caller));
  recover(workspace, location);
  return location;
}

function siteIn(paths: WorkspacePaths, folder: Folder): SiteLocation {
  return { ...folder, isOwn: folder.stored === folderAt(paths, paths.ownSite).stored };
}
