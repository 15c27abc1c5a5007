import type { Database } from '#core/database/database.ts';
import type { Log } from '#core/log.ts';
import { vantageOf } from '#shared/audience/period.ts';
import type { MemoryStatus } from '#shared/audience/summary.ts';
import { highestId } from '../history/journal.ts';
import type { Ask } from '../query/ask.ts';
import { ColumnEngine } from './engine.ts';
import { Cold, ColumnStore } from './store.ts';
import { Warmer } from './warmer.ts';

const DEFAULT_BUDGET_MB = 600;
/** With fewer profiles and events than this, SQL answers within a keystroke, and a thread is spared. */
const LEAST_ROWS = 50_000;
/** How soon an erased person leaves the memory when no question comes. */
const FORGET_WITHIN_MS = 5000;

export function needsColumns(db: Database): boolean {
  return highestId(db, 'profiles') + highestId(db, 'events') >= LEAST_ROWS;
}

/** In bytes. */
export function columnBudget(setting = process.env.SITEDECK_COLUMNS_MB): number {
  return (setting && Number(setting) >= 0 ? Number(setting) : DEFAULT_BUDGET_MB) * 1e6;
}

export interface Columns {
  /** Throws `Declined` for what the columns cannot answer, or not yet. */
  ask: Ask;
  status(): MemoryStatus;
}

/** For the one thread that keeps the columns. */
export function openColumns(db: Database, log: Log, budget = columnBudget()): Columns {
  const store = new ColumnStore(db, budget);
  const warmer = new Warmer(store, log);
  const forgetting = setInterval(() => {
    try {
      if (db.open) store.forgetErased();
      else clearInterval(forgetting);
    } catch (error) {
      log(error);
    }
  }, FORGET_WITHIN_MS).unref();
  return {
    ask(call, asOf, questions) {
      const answer = db.transaction((checkpoint: () => void) => {
        store.begin();
        return questions(new ColumnEngine(store, vantageOf(call.now, asOf), checkpoint));
      });
      try {
        return answer(call.throwIfCancelled);
      } catch (error) {
        if (error instanceof Cold) warmer.wish(() => answer(() => {}), error);
        throw error;
      }
    },
    status: () => ({ bytes: store.bytes, budget, isWarming: warmer.isBusy }),
  };
}
