import { dirname, join } from 'node:path';
import type { Belongings } from '#core/belongings.ts';
import { connect, type Database, sqliteCodeOf } from '#core/database/database.ts';
import { hasBytes } from '#core/database/loss.ts';
import { waitFor } from '#core/files/lock.ts';
import type { WorkspacePaths } from '#core/workspace.ts';
import { CodedError } from '#shared/errors.ts';
import { canonicalFolder } from '../workspaces/folders.ts';
import { touchesSite } from './layout.ts';

/** Long enough for a short command to end. */
const PATIENCE_MS = 1000;

export async function requireClosed(paths: WorkspacePaths): Promise<void> {
  if (await waitFor(() => (Object.values(paths.databases).some(isOpen) ? null : true), PATIENCE_MS)) return;
  throw new CodedError(
    'busy',
    `Another program has ${paths.root} open, so nothing was restored. Close every other Sitedeck that uses it.`,
  );
}

/** Every connection to a database keeps a shared lock on it, so only the last one can have it alone. */
function isOpen(file: string): boolean {
  try {
    withDatabase(file, (db) => db.exec('PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE'));
    return false;
  } catch (error) {
    return Boolean(sqliteCodeOf(error)?.startsWith('SQLITE_BUSY'));
  }
}

/** Refuses to replace anything that is not the workspace's: a real site in its folder, or what a link leads to. */
export function requireOwn(paths: WorkspacePaths, places: string[], belongings: Belongings): void {
  const attached = attachedSiteIn(paths, belongings);
  for (const place of places) {
    const refusal = (reason: string): CodedError =>
      new CodedError('conflict', `The restore would replace ${join(paths.root, place)}, ${reason}.`);
    if (touchesSite(place, attached))
      throw refusal('where a real site is attached. Restore in another folder');
    const parent = dirname(place);
    if (canonicalFolder(join(paths.root, parent)) !== join(canonicalFolder(paths.root), parent))
      throw refusal('which lies behind a link');
  }
}

function attachedSiteIn(paths: WorkspacePaths, belongings: Belongings): string | null {
  try {
    return withDatabase(paths.databases.site, (site) => belongings.folders({ site, paths }).attached);
  } catch (error) {
    // A damaged workspace is what restores are for.
    if (sqliteCodeOf(error)) return null;
    throw error;
  }
}

function withDatabase<Result>(file: string, use: (db: Database) => Result): Result | null {
  if (!hasBytes(file)) return null;
  const db = connect(file);
  try {
    return use(db);
  } finally {
    db.close();
  }
}
