import { recoverAll } from '../../addons/installer/transaction/recovery.ts';
import { currentSite } from '../../addons/site/location.ts';
import { settleBlobs } from '../../content/repository/blobs.ts';
import { explainSystemError } from '../failures.ts';
import { sweepScratch } from '../files/scratch.ts';
import type { Log } from '../log.ts';
import type { Workspace } from '../workspace.ts';
import { finishForgetting } from './forget.ts';

/** Clears up after processes and workers that have died. SQLite does that for the databases; this is for the files. */
export function recoverFiles(workspace: Workspace, log: Log): void {
  const steps = [
    () => recoverAll(workspace, currentSite(workspace)),
    () => settleBlobs(workspace.site, workspace.paths.blobs),
    () => sweepScratch(workspace.paths.cache),
    () => finishForgetting(workspace),
  ];
  for (const step of steps) {
    try {
      step();
    } catch (error) {
      // What the disk does not allow now is left for a later start.
      if (!explainSystemError(error)) log(error);
    }
  }
}
