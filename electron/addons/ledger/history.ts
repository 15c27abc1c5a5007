import { type Database, sql } from '#core/database/database.ts';
import type { ConfigDifference } from '#shared/addons/config-difference.ts';
import type { ChangeKind, PastChange, PastStep } from '#shared/addons/history.ts';
import type { ManualStep, PlanStep } from '#shared/addons/plan.ts';
import type { Folder } from '../folders.ts';
import type { Journal } from '../installer/transaction/journal.ts';

const MAX_CHANGES_PER_SITE = 200;

/** What it takes to turn a change round. The bytes of the old files are in the undo folder. */
export interface Undo extends Pick<Journal, 'swaps' | 'newFolders'> {
  steps: PlanStep[];
  configs: ConfigDifference[];
  /** What a rollback leaves to do by hand. */
  manualSteps: ManualStep[];
}

interface NewChange {
  token: string;
  kind: ChangeKind;
  madeAt: string;
  madeBy: string;
  steps: PlanStep[];
  undo: Undo | null;
}

export function recordChange(db: Database, site: Folder, change: NewChange): void {
  const { token, kind, madeAt, madeBy, undo } = change;
  const steps = change.steps.map(
    ({ action, id, title, version, from, reason }): PastStep => ({
      action,
      id,
      title,
      version,
      from,
      reason,
    }),
  );
  sql(db, 'UPDATE addon_changes SET undo = NULL WHERE site = ? AND undo IS NOT NULL').run(site.stored);
  sql(
    db,
    'INSERT INTO addon_changes (site, token, kind, made_at, made_by, steps, undo) VALUES (?, ?, ?, ?, ?, ?, ?)',
  ).run(site.stored, token, kind, madeAt, madeBy, JSON.stringify(steps), undo && JSON.stringify(undo));
  sql(
    db,
    `DELETE FROM addon_changes
     WHERE id IN (SELECT id FROM addon_changes WHERE site = ? ORDER BY id DESC LIMIT -1 OFFSET ?)`,
  ).run(site.stored, MAX_CHANGES_PER_SITE);
}

export function lastChange(db: Database, site: Folder): { token: string; undo: Undo | null } | null {
  const row = sql<{ token: string; undo: string | null }>(
    db,
    'SELECT token, undo FROM addon_changes WHERE site = ? ORDER BY id DESC LIMIT 1',
  ).get(site.stored);
  return row ? { token: row.token, undo: row.undo === null ? null : JSON.parse(row.undo) } : null;
}

/** The last change of each site, where it can be rolled back. */
export function undoableChanges(db: Database): { stored: string; token: string }[] {
  return sql<{ stored: string; token: string }>(
    db,
    'SELECT site AS stored, token FROM addon_changes WHERE undo IS NOT NULL',
  ).all();
}

/** Newest first. */
export function readHistory(db: Database, site: Folder): PastChange[] {
  return sql<Omit<PastChange, 'steps' | 'canRollBack'> & { steps: string; canRollBack: number }>(
    db,
    `SELECT id, kind, made_at AS madeAt, made_by AS madeBy, steps, undo IS NOT NULL AS canRollBack
     FROM addon_changes WHERE site = ? ORDER BY id DESC`,
  )
    .all(site.stored)
    .map((row) => ({ ...row, steps: JSON.parse(row.steps), canRollBack: row.canRollBack === 1 }));
}
