import { randomUUID } from 'node:crypto';
import { chmodSync, mkdirSync, statSync } from 'node:fs';
import type { Call } from '#core/feature.ts';
import type { Workspace } from '#core/workspace.ts';
import type { ChangeKind } from '#shared/addons/history.ts';
import type { Plan } from '#shared/addons/plan.ts';
import { CodedError } from '#shared/errors.ts';
import { followPlan, requireMayGrant } from '../console/grants.ts';
import { requireFolder } from '../folders.ts';
import { recordChange } from '../ledger/history.ts';
import { withArchive } from '../packages/archive.ts';
import { foldersAbove } from '../packages/entry-path.ts';
import type { SiteLocation } from '../site/location.ts';
import { isOutsideData } from '../site/site-path.ts';
import { sha256At } from './hash.ts';
import { changedMeanwhile } from './open-incoming.ts';
import type { SiteChange } from './site-change.ts';
import {
  type Chunks,
  cannotChange,
  changing,
  chunksOf,
  removeIfEmpty,
  writeDurably,
} from './transaction/disk.ts';
import { type Journal, JournaledChange } from './transaction/journal.ts';
import { committedToken, forgetIfClean, settle } from './transaction/recovery.ts';
import { lockSite } from './transaction/site-lock.ts';
import { UndoFolder } from './transaction/undo-folder.ts';

type WriteCall = Omit<Call, 'announce'>;

interface Order {
  kind: ChangeKind;
  location: SiteLocation;
  /** Of the plan that the user has seen. */
  fingerprint: string | undefined;
  /** Called once the site is locked, so that the plan cannot go stale. */
  prepare(): Promise<SiteChange>;
}

/**
 * Carries out a change: all of it or none. It counts from the moment that the caller's transaction
 * commits its row in the history. A dry run stops at the plan.
 */
export async function carryOut(workspace: Workspace, order: Order, call: WriteCall): Promise<Plan> {
  const { kind, location, fingerprint } = order;
  if (!call.dryRun) await holdSite(workspace, location, call);
  const change = await order.prepare();
  const { plan, rollbackSteps } = change;
  if (fingerprint !== undefined && fingerprint !== plan.fingerprint) {
    throw new CodedError(
      'conflict',
      'The site or a feed has changed since the plan was made. Make it again.',
    );
  }
  requireMayGrant(call.caller, plan.steps);
  // A plan with nothing in it must not take the place of the change that can be rolled back.
  if (call.dryRun || plan.steps.length + plan.lists.length === 0) return plan;

  const journal = journalOf(change);
  const { token, swaps, newFolders } = journal;
  const journaled = new JournaledChange(location.path, journal);
  const undoFolder = new UndoFolder(workspace.paths, location);
  // Again: another start of this workspace may have cleared the mark before the lock was taken.
  await undoFolder.markPending();
  await journaled.begin();
  await stage(change, journaled, call);
  for (const { before, target } of rollbackSteps ? journaled.places : []) {
    if (before) await undoFolder.keep(token, before, target);
  }
  journaled.swap(call.throwIfCancelled);
  followPlan(workspace.site, location, plan.steps);
  recordChange(workspace.site, location, {
    token,
    kind,
    madeAt: call.now.toISOString(),
    madeBy: call.caller.name,
    steps: plan.steps,
    undo: rollbackSteps && {
      swaps,
      newFolders,
      steps: plan.steps,
      configs: plan.configs,
      manualSteps: rollbackSteps,
    },
  });
  return plan;
}

/** Locks the site until the caller's transaction ends, and then settles it to match the database. */
async function holdSite(workspace: Workspace, location: SiteLocation, call: WriteCall): Promise<void> {
  const { path, isOwn } = location;
  if (!isOwn) requireFolder(path);
  if (changing(path, () => mkdirSync(path, { recursive: true }))) call.onRollback(() => removeIfEmpty(path));
  const forget = (): void => forgetIfClean(workspace, location);
  call.onRollback(forget);
  await new UndoFolder(workspace.paths, location).markPending();
  const unlock = await lockSite(path, call.throwIfCancelled);
  call.onRollback(unlock);
  call.onCommit(() => settle(workspace, location, committedToken(workspace, location)));
  call.onCommit(unlock);
  call.onCommit(forget);

  const earlier = committedToken(workspace, location);
  changing(path, () => settle(workspace, location, earlier));
  call.onRollback(() => settle(workspace, location, earlier));
}

function journalOf({ folder, writes, emptiedFolders }: SiteChange): Journal {
  const swaps = writes
    .map(({ path, content }) => ({
      path,
      before: sha256At(folder.absolute(path)),
      after: content?.sha256 ?? null,
    }))
    .filter(({ before, after }) => before !== after);
  const folders = new Set(swaps.flatMap(({ path, after }) => (after ? foldersAbove(path) : [])));
  const leavesSite = [...swaps.map(({ path }) => path), ...emptiedFolders].some(isOutsideData);
  return {
    format: 1,
    token: randomUUID(),
    basePath: leavesSite ? folder.basePath : null,
    swaps,
    newFolders: [...folders].filter((path) => folder.find(path) === null),
    emptiedFolders,
  };
}

async function stage({ writes }: SiteChange, { places }: JournaledChange, call: WriteCall): Promise<void> {
  const contents = new Map(writes.map(({ path, content }) => [path, content]));
  const arrivals = places.flatMap((place) => {
    const content = contents.get(place.path);
    return content ? [{ ...place, ...content }] : [];
  });
  let done = 0;
  async function write(arrival: (typeof arrivals)[number], source: string, chunks?: Chunks): Promise<void> {
    const { staged, target, before, after } = arrival;
    call.progress({ step: 'writing', subject: source, done: done++, total: arrivals.length });
    try {
      if (!chunks || (await writeDurably(staged, chunks)) !== after) throw changedMeanwhile(source);
      if (before) chmodSync(staged, statSync(target).mode);
    } catch (error) {
      throw cannotChange(target, error);
    }
  }

  const entries = arrivals.filter((each) => 'file' in each).filter(({ entry }) => entry !== null);
  for (const [file, members] of Map.groupBy(entries, (each) => each.file)) {
    await withArchive(file, async ({ manifest, files }) => {
      for (const each of members) await write(each, manifest.id, files.get(each.entry ?? '')?.stream());
    });
  }
  for (const each of arrivals) {
    if ('bytes' in each) await write(each, each.path, [each.bytes]);
    else if (each.entry === null) await write(each, each.file.name, chunksOf(each.file.path));
  }
}
