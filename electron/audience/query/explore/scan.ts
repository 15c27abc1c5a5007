import type { Condition } from '#shared/audience/condition.ts';
import { q, type Sql } from '../sql/fragment.ts';
import { whileWanted } from '../sql/functions.ts';
import type { SqlEngine } from '../sql-engine.ts';

/** As `engine.matches`, for reading many rows: in the table's own order that is far quicker than through an index. */
export function scanMatches(engine: SqlEngine, condition: Condition): Sql {
  return q`profiles AS p NOT INDEXED WHERE ${whileWanted(q`p.id`, engine.test(condition))}`;
}
