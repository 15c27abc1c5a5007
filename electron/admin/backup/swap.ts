import { existsSync, lstatSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { z } from 'zod';
import { explainSystemError } from '#core/failures.ts';
import { flushFolder } from '#core/files/flush.ts';
import type { WorkspacePaths } from '#core/workspace.ts';
import { CodedError } from '#shared/errors.ts';
import { noteBackup } from './last-backup.ts';
import { isFitPath } from './layout.ts';

/**
 * A restore counts from the one rename that puts its folder here. How far it has got shows on the
 * disk alone, so it can be cut off anywhere, and whoever opens the workspace next carries it through.
 */
const JOURNAL_FOLDER = '.sitedeck-restore';
const PLAN_FILE = 'plan.json';
/** The backup's files have the first name until the old ones are out of the way, and then the second. */
export const WAITING = 'waiting';
const ARRIVING = 'arriving';

const planSchema = z.object({
  /** The files and folders to replace. */
  places: z.array(z.string().refine(isFitPath)),
  /** The folder among the backups that the old ones go to. */
  keptAs: z.string().refine(isFitPath),
  madeAt: z.string(),
});

export type SwapPlan = z.output<typeof planSchema>;

/** `unpacked` holds the folder `WAITING`. If the old files cannot be moved, all is put back as it was. */
export function swap(paths: WorkspacePaths, unpacked: string, plan: SwapPlan): void {
  const journal = join(paths.root, JOURNAL_FOLDER);
  writeFileSync(join(unpacked, PLAN_FILE), JSON.stringify(plan), { flush: true });
  flushFolder(unpacked);
  renameSync(unpacked, journal);
  try {
    flushFolder(paths.root);
    moveOldAside(paths, plan);
  } catch (error) {
    const kept = join(paths.backups, plan.keptAs);
    withJournalLeft(paths, () => {
      moveAll(plan.places, kept, paths.root);
      renameSync(journal, unpacked);
    });
    if (existsSync(kept)) rmSync(kept, { recursive: true });
    throw error;
  }
  finishSwap(paths);
}

export function isSwapUnfinished({ root }: WorkspacePaths): boolean {
  return existsSync(join(root, JOURNAL_FOLDER));
}

export function finishSwap(paths: WorkspacePaths): void {
  withJournalLeft(paths, () => moveNewIn(paths));
}

/** For a step whose failure leaves the journal, so that the restore will happen after all. */
function withJournalLeft(paths: WorkspacePaths, step: () => void): void {
  try {
    step();
  } catch (error) {
    const cause = explainSystemError(error);
    if (!cause) throw error;
    throw new CodedError(
      cause.code,
      `The restore of ${paths.root} is not finished: ${cause.reason}. It goes on when the workspace is next opened.`,
    );
  }
}

function moveNewIn(paths: WorkspacePaths): void {
  const journal = join(paths.root, JOURNAL_FOLDER);
  if (existsSync(join(journal, PLAN_FILE))) {
    const plan = planSchema.parse(JSON.parse(readFileSync(join(journal, PLAN_FILE), 'utf8')));
    if (existsSync(join(journal, WAITING))) moveOldAside(paths, plan);
    flushFolder(journal);
    moveAll(plan.places, join(journal, ARRIVING), paths.root);
    noteBackup(paths, plan.madeAt);
    rmSync(join(journal, PLAN_FILE));
  }
  rmSync(journal, { recursive: true, force: true });
}

function moveOldAside({ root, backups }: WorkspacePaths, { places, keptAs }: SwapPlan): void {
  const journal = join(root, JOURNAL_FOLDER);
  // Whatever could stop the new files has to show while there is a way back.
  for (const folder of [backups, ...places.map((place) => dirname(join(root, place)))])
    mkdirSync(folder, { recursive: true });
  moveAll(places, root, join(backups, keptAs));
  flushFolder(backups);
  renameSync(join(journal, WAITING), join(journal, ARRIVING));
}

function moveAll(places: string[], from: string, to: string): void {
  const changed = new Set<string>();
  for (const place of places) {
    const [source, target] = [join(from, place), join(to, place)];
    if (!isThere(source)) continue;
    if (isThere(target))
      throw new CodedError('conflict', `${target} is in the way of a restore. Move it away.`);
    mkdirSync(dirname(target), { recursive: true });
    renameSync(source, target);
    changed.add(dirname(source)).add(dirname(target));
  }
  for (const folder of changed) flushFolder(folder);
}

/** A link counts, wherever it leads. */
function isThere(path: string): boolean {
  return existsSync(dirname(path)) && lstatSync(path, { throwIfNoEntry: false }) !== undefined;
}
