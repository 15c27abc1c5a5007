import { type Database, sql } from '#core/database/database.ts';
import { MAX_UNDO_STEPS, type UndoStep } from '#shared/content/undo.ts';
import type { Caller } from '#shared/permissions.ts';
import { isAdministrator } from '../access/access.ts';
import { type RecordedTable, recordedTables, type Values } from './tables.ts';

/** What a step did to one row. */
export interface Entry {
  id: number;
  table: RecordedTable;
  key: string;
  /** Null for a row that the step added. */
  old: Values | null;
  /** Null for a row that the step removed. */
  fingerprint: string | null;
}

const ENTRIES_AT_ONCE = 2000;

export function addStep(db: Database, step: Omit<UndoStep, 'id'>): number {
  const added = sql(
    db,
    `INSERT INTO content_undo_steps (action, subject, done_at, done_by)
     VALUES (@action, @subject, @doneAt, @doneBy)`,
  ).run(step);
  return Number(added.lastInsertRowid);
}

export function removeStep(db: Database, id: number): void {
  sql(db, 'DELETE FROM content_undo_steps WHERE id = ?').run(id);
}

export function forgetOldSteps(db: Database): void {
  sql(
    db,
    `DELETE FROM content_undo_steps
     WHERE id <= (SELECT id FROM content_undo_steps ORDER BY id DESC LIMIT 1 OFFSET ${MAX_UNDO_STEPS})`,
  ).run();
}

/** Newest first. An administrator gets everyone's steps, and others their own. */
export function stepsOf(db: Database, caller: Caller): UndoStep[] {
  // An add-on that acts for an administrator has the role, and not the permission.
  const seesAll = isAdministrator(caller) && caller.permissions.includes('workspace.manage');
  return sql<UndoStep>(
    db,
    `SELECT id, action, subject, done_at AS doneAt, done_by AS doneBy FROM content_undo_steps
     WHERE done_by = ? OR ? ORDER BY id DESC`,
  ).all(caller.name, Number(seesAll));
}

/** Last touched first. It reads a batch at a time, so the caller may write meanwhile. */
export function* entriesOf(db: Database, stepId: number): Generator<Entry> {
  const tables = new Map(recordedTables(db).map((table) => [table.name, table]));
  const { first, last } = sql<{ first: number; last: number }>(
    db,
    'SELECT coalesce(min(id), 1) AS first, coalesce(max(id), 0) AS last FROM content_undo_rows WHERE step_id = ?',
  ).get(stepId) ?? { first: 1, last: 0 };

  for (let top = last; top >= first; top -= ENTRIES_AT_ONCE) {
    const rows = sql<[number, string, string, string | null, string | null]>(
      db,
      `SELECT id, table_name, row_key, old_values, fingerprint FROM content_undo_rows
       WHERE id BETWEEN ? AND ? AND +step_id = ? ORDER BY id DESC`,
    )
      .raw()
      .all(top - ENTRIES_AT_ONCE + 1, top, stepId);
    for (const [id, name, key, old, fingerprint] of rows) {
      const table = tables.get(name);
      if (table) yield { id, table, key, old: old === null ? null : JSON.parse(old), fingerprint };
    }
  }
}
