import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Belongings } from '#core/belongings.ts';
import { isCoded } from '#shared/errors.ts';
import { developedFolders } from './console/places.ts';
import { savedFeeds } from './feeds/saved-feeds.ts';
import { folderAt } from './folders.ts';
import { WORK_FOLDER } from './installer/transaction/journal.ts';
import { committedToken, settle } from './installer/transaction/recovery.ts';
import { lockSite } from './installer/transaction/site-lock.ts';
import { UndoFolder } from './installer/transaction/undo-folder.ts';
import { undoableChanges } from './ledger/history.ts';
import { currentSite } from './site/location.ts';

const PATIENCE_MS = 10 * 60_000;

export const addonsBelongings: Pick<Belongings, 'folders' | 'holdStill'> = {
  folders(workspace) {
    const { site, paths } = workspace;
    const current = currentSite(workspace);
    const rollbacks = undoableChanges(site).map(({ stored, token }) => UndoFolder.placeOf(stored, token));
    return {
      own: [folderAt(paths, paths.ownSite).stored, ...rollbacks],
      chosen: [...savedFeeds(workspace), ...developedFolders(workspace)].map(({ stored }) => stored),
      attached: current.isOwn ? null : current.stored,
    };
  },

  async holdStill(workspace, { throwIfCancelled }) {
    const own = folderAt(workspace.paths, workspace.paths.ownSite);
    const isHalfChanged = (): boolean => existsSync(join(own.path, WORK_FOLDER));
    if (!existsSync(own.path)) return () => {};
    const unlock = await lockSite(own.path, throwIfCancelled, PATIENCE_MS).catch((error: unknown) => {
      // Where no lock can be made, nothing can be installed either.
      if (isCoded(error, 'storage') && !isHalfChanged()) return () => {};
      throw error;
    });
    try {
      if (isHalfChanged()) settle(workspace, own, committedToken(workspace, own));
      return unlock;
    } catch (error) {
      unlock();
      throw error;
    }
  },
};
