import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { SiteSide } from '#core/workspace.ts';
import { describeFault, type Folder } from '../../folders.ts';
import { lastChange } from '../../ledger/history.ts';
import { JournaledChange, WORK_FOLDER } from './journal.ts';
import { LOCK_FILE, tryLock } from './site-lock.ts';
import { UndoFolder } from './undo-folder.ts';

/**
 * Ends whatever change is under way in a site: it is finished if it is the `committed` one, and
 * else undone. Success, failure and recovery from a crash all end here. The caller holds the lock.
 */
export function settle({ paths }: SiteSide, site: Folder, committed: string | null): void {
  const change = JournaledChange.leftIn(site.path);
  if (change?.journal.token === committed) change.finish();
  else change?.undo();
  new UndoFolder(paths, site).keepOnly(committed);
  // Last, because it is the sign that something is left to do.
  rmSync(join(site.path, WORK_FOLDER), { recursive: true, force: true });
}

export function committedToken(workspace: SiteSide, site: Folder): string | null {
  return lastChange(workspace.site, site)?.token ?? null;
}

/** For after the lock is released, since even its file is something to clear up. */
export function forgetIfClean({ paths }: SiteSide, site: Folder): void {
  if (!hasTraces(site)) new UndoFolder(paths, site).clearPending();
}

/** Whether a change is under way, or was cut off. */
export function hasTraces(site: Folder): boolean {
  return [WORK_FOLDER, LOCK_FILE].some((name) => existsSync(join(site.path, name)));
}

/** Settles what a dead installer has left. Answers with what prevents that, if anything does. */
export function recover(workspace: SiteSide, site: Folder): string | null {
  const isUnsettled =
    hasTraces(site) || (new UndoFolder(workspace.paths, site).isPending && existsSync(site.path));
  try {
    // An installer that still has the lock is alive, and ends its change itself.
    const unlock = isUnsettled && tryLock(site.path);
    if (!unlock) return null;
    try {
      settle(workspace, site, committedToken(workspace, site));
    } finally {
      unlock();
    }
    forgetIfClean(workspace, site);
    return null;
  } catch (error) {
    return describeFault(site.path, error);
  }
}

/** For the start. A site that cannot be recovered stops nothing else: verifying it tells why. */
export function recoverAll(workspace: SiteSide, current: Folder): void {
  for (const site of [...UndoFolder.pendingSites(workspace.paths), current]) recover(workspace, site);
}
