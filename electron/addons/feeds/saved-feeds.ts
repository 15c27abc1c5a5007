import { type Database, sql } from '#core/database/database.ts';
import { locateInstallation } from '#core/installation.ts';
import type { SiteSide, Workspace } from '#core/workspace.ts';
import { CodedError } from '#shared/errors.ts';
import { type Folder, folderAt, storedFolder } from '../folders.ts';

/** In the order they were added, which decides between two copies of one version. */
export function savedFeeds({ site, paths }: SiteSide): Folder[] {
  return sql<{ folder: string }>(site, 'SELECT folder FROM addon_feeds ORDER BY id')
    .all()
    .map(({ folder }) => storedFolder(paths, folder));
}

/** The add-ons that come with Sitedeck. Every workspace is offered them. */
export function builtInFeed(): Folder {
  return { path: locateInstallation().builtInFeedFolder, stored: ':built-in' };
}

export function saveFeed(db: Database, folder: Folder): void {
  sql(db, 'INSERT OR IGNORE INTO addon_feeds (folder) VALUES (?)').run(folder.stored);
}

export function forgetFeed({ site, paths }: Workspace, location: string): Folder {
  const folder = folderAt(paths, location);
  const { changes } = sql(site, 'DELETE FROM addon_feeds WHERE folder IN (?, ?)').run(
    location,
    folder.stored,
  );
  if (changes === 0) throw new CodedError('not-found', `${folder.path} is not one of the saved feeds.`);
  return folder;
}
