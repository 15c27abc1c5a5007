import type { Database } from '#core/database/database.ts';
import { fold } from '#shared/audience/fold.ts';
import { q, Sql } from './fragment.ts';

const checkpoints = new WeakMap<Database, () => void>();

/** Gives a connection the functions that compiled queries call. `checkpoint` stops a query by throwing. */
export function provideFunctions(db: Database, checkpoint: () => void): void {
  if (!checkpoints.has(db)) {
    const onText = (change: (text: string) => string) => (value: unknown) =>
      typeof value === 'string' ? change(value) : value;
    db.function('fold_text', { deterministic: true }, onText(fold));
    db.function(
      'lower_text',
      { deterministic: true },
      onText((text) => text.toLowerCase()),
    );
    db.function('checkpoint', () => {
      checkpoints.get(db)?.();
      return 1;
    });
  }
  checkpoints.set(db, checkpoint);
}

/**
 * The test, but stoppable. The driver cannot interrupt a statement, so a scan asks every so many rows whether
 * to go on: twice as often for each comparison that reads a list or a payload, which can be of any size.
 */
export function whileWanted(rowId: Sql, test: Sql): Sql {
  const costly = test.text.split(' AS v ').length - 1;
  return q`(${rowId} & ${new Sql(String(1023 >> Math.min(costly, 10)))} OR checkpoint()) AND ${test}`;
}

/** SQLite lowers ASCII itself, many times faster than a call into JavaScript. */
export function folded(text: Sql): Sql {
  return q`iif(octet_length(${text}) = length(${text}), lower(${text}), fold_text(${text}))`;
}

export function lowered(text: Sql): Sql {
  return q`iif(octet_length(${text}) = length(${text}), lower(${text}), lower_text(${text}))`;
}
