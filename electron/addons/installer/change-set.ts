import { createHash } from 'node:crypto';
import type { Notice, Plan, PlannedFile, PlanStep, Prerequisite } from '#shared/addons/plan.ts';
import { describeManualStep, describeNotice } from '#shared/addons/wording.ts';
import { english } from '../english.ts';
import type { Ledger } from '../ledger/ledger.ts';
import type { SiteLocation } from '../site/location.ts';
import type { SiteFolder } from '../site/site-folder.ts';
import { type PackageChange, subjectOf } from './change.ts';
import { type PlannedChange, planFiles } from './plan-files.ts';
import { type ListOperation, planLists } from './plan-lists.ts';

/** What an install or a removal has decided, package by package. */
export interface Decision {
  location: SiteLocation;
  folder: SiteFolder;
  ledger: Ledger;
  changes: PackageChange[];
  /** The keys of installed dependencies that are now wanted for their own sake. */
  promoted: string[];
  prerequisites: Prerequisite[];
  notices: Notice[];
}

/** A decision worked out down to each file. Nothing has been written yet. */
export interface ChangeSet extends Decision {
  changes: PlannedChange[];
  lists: ListOperation[];
}

export async function workOut(decision: Decision, throwIfCancelled: () => void): Promise<ChangeSet> {
  const { changes, folder, ledger } = decision;
  const { planned, notices } = await planFiles(changes, folder, ledger, throwIfCancelled);
  return {
    ...decision,
    changes: planned,
    lists: planLists(changes, folder, ledger),
    notices: [...decision.notices, ...changes.flatMap(({ after }) => after?.notices ?? []), ...notices],
  };
}

export function describePlan({ location, changes, lists, prerequisites, notices }: ChangeSet): Plan {
  const steps = changes.map(describeStep);
  const manualSteps = changes.flatMap((change) =>
    change.after ? change.after.manualSteps : change.before.removalSteps,
  );
  const essence = [location.stored, steps, changes.map(({ after }) => after?.sha256)];
  return {
    site: location.path,
    steps,
    prerequisites,
    lists: lists.map(describeFile),
    manualSteps,
    notices,
    warnings: [
      ...notices.map((notice) => describeNotice(notice, english)),
      ...manualSteps.map((step) => describeManualStep(step, english)),
    ],
    fingerprint: createHash('sha256').update(JSON.stringify(essence)).digest('hex'),
  };
}

function describeStep(change: PlannedChange): PlanStep {
  const { before, after, reason, neededBy, files } = change;
  const { id, version, manifest } = subjectOf(change);
  const arrival = before ? 'update' : 'install';
  return {
    action: after ? arrival : 'remove',
    id,
    version: version.text,
    title: manifest.title,
    from: after && before ? before.version.text : null,
    reason,
    neededBy,
    files: files.map(describeFile),
  };
}

function describeFile({ path, action }: PlannedFile): PlannedFile {
  return { path, action };
}
