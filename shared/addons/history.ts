import type { PlanStep } from './plan.ts';

export type ChangeKind = 'install' | 'update' | 'remove' | 'repair' | 'rollback';

export type PastStep = Pick<PlanStep, 'action' | 'id' | 'title' | 'version' | 'from' | 'reason'>;

/** A change that this workspace has made to a site. */
export interface PastChange {
  id: number;
  kind: ChangeKind;
  madeAt: string;
  madeBy: string;
  /** None if it only marked a dependency as wanted for its own sake. */
  steps: PastStep[];
  /** True for the last change alone, unless that was a rollback. */
  canRollBack: boolean;
}

/** A way in which a site differs from what was installed in it. */
export interface Problem {
  /** Tells problems apart. */
  key: string;
  kind: 'missing' | 'edited' | 'unlisted' | 'unconfigured' | 'unmet' | 'unreadable' | 'interrupted';
  /** The add-on, or null for the site as a whole. */
  id: string | null;
  file: string | null;
  /** The dependency that is unmet, or what the system said. */
  detail: string | null;
  /** In English. `describeProblem` words it in other languages. */
  message: string;
  repairable: boolean;
}
