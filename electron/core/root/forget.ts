import { readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { forgetInAddonData, mayHaveStored } from '../../addons/console/forget.ts';
import { redactedEntries, rewriteEntries } from '../../admin/audit/forget.ts';
import { UNPACKED } from '../../admin/backup/restore.ts';
import { type ForgetElsewhere, finishErasures } from '../../audience/profiles/privacy/erase-for-good.ts';
import { advanceRevision } from '../database/revision.ts';
import { scrubFile } from '../database/scrub-file.ts';
import { sweepScratch } from '../files/scratch.ts';
import { forgetInLog } from '../log.ts';
import type { Workspace, WorkspacePaths } from '../workspace.ts';

/** Tracking waits meanwhile, so a longer write to the content makes the erasure fail as busy. */
const PATIENCE_MS = 3000;

/**
 * Takes people out of what the other features keep. The two databases cannot commit together. site.db goes
 * first, since an erasure that is cut off in between can then be repeated.
 */
export function forgetElsewhere({ site, audience, paths }: Workspace): ForgetElsewhere {
  return (erased) => {
    rewriteEntries(audience, redactedEntries(audience, erased));
    const clearLog = (): void => forgetInLog(paths.log, erased.keysAndNames);
    try {
      // Also ahead of the commit, since after a crash nobody knows whom to look for.
      clearLog();
    } catch {
      // The second try reports it.
    }
    const steps = [() => removeTransfers(paths), clearLog];
    const entries = redactedEntries(site, erased);
    if (entries.length === 0 && !mayHaveStored(site)) return steps;

    site.pragma(`busy_timeout = ${PATIENCE_MS}`);
    site
      .transaction(() => {
        rewriteEntries(site, entries);
        forgetInAddonData(site, erased);
        advanceRevision(site);
      })
      .immediate();
    return [...steps, () => scrubFile(site)];
  };
}

/** Does for an erasure that was cut off what should have followed its commit. */
export function finishForgetting({ site, audience, paths }: Workspace): void {
  finishErasures(audience, () => {
    removeTransfers(paths);
    for (const db of [audience, site]) scrubFile(db, 0);
  });
}

/** All of them, since a workbook or an archive cannot be searched. */
function removeTransfers({ cache, transfers }: WorkspacePaths): void {
  const within = (folder: string, prefix = ''): string[] =>
    (statSync(folder, { throwIfNoEntry: false }) ? readdirSync(folder) : [])
      .filter((name) => name.startsWith(prefix))
      .map((name) => join(folder, name));
  // `UNPACKED` begins a backup that waits to be restored, or an import's files that an earlier release has left.
  for (const path of [...within(transfers), ...within(cache, UNPACKED)])
    rmSync(path, { recursive: true, force: true });
  sweepScratch(cache);
}
