import { onTestFinished } from 'vitest';
import { fixedClock } from '#core/clock.ts';
import { openCore } from '#core/root/open-core.ts';
import { tempFolder } from './folders.ts';

export const NOW = '2025-03-10T12:00:00.000Z';

/** A real workspace with real workers, closed when the test ends. */
export async function openTestCore({ folder = tempFolder(), clock = fixedClock(NOW) } = {}) {
  const core = await openCore(folder, clock);
  onTestFinished(() => core.close());
  return core;
}

/** Every row of a database, to show that a refused change left it as it was. */
export function dumpDatabase(db) {
  const tables = db.prepare("SELECT name FROM sqlite_schema WHERE type = 'table'").pluck().all();
  return Object.fromEntries(tables.map((table) => [table, db.prepare(`SELECT * FROM "${table}"`).all()]));
}
