import type { Database } from '#core/database/database.ts';
import type { Call } from '#core/feature.ts';
import { vantageOf } from '#shared/audience/period.ts';
import { MemberSets } from './member-sets.ts';
import { SqlEngine } from './sql-engine.ts';

/** Puts questions to the engine in one transaction, so that a count and its list agree whatever is written meanwhile. */
export type Ask = <Answer>(
  call: Pick<Call, 'now' | 'throwIfCancelled'>,
  asOf: string | undefined,
  questions: (engine: SqlEngine) => Answer,
) => Answer;

export function createAsk(db: Database): Ask {
  const committed = new MemberSets(db);
  return (call, asOf, questions) => {
    // What a write sees may yet be rolled back, and must not be remembered.
    const members = db.inTransaction ? new MemberSets(db) : committed;
    return db.transaction(() =>
      questions(new SqlEngine(db, members, vantageOf(call.now, asOf), call.throwIfCancelled)),
    )();
  };
}
