import type { Condition } from '#shared/audience/condition.ts';
import type { PageRequest } from '../engine.ts';
import { q } from '../sql/fragment.ts';
import { stillWanted } from '../sql/functions.ts';
import { compileSort } from '../sql/sort.ts';
import type { SqlEngine } from '../sql-engine.ts';
import type { Recall } from './memory.ts';

/** Up to here, picking the first rows is much quicker than sorting them all. */
const NEAR_THE_TOP = 1000;

/** Whoever goes further down will want the pages nearby too, so then all are put in order, once. */
export function listPage(
  engine: SqlEngine,
  recall: Recall,
  condition: Condition,
  { sort, language, skip, top }: PageRequest,
): { ids: number[]; total: number } {
  const total = recall(['count', condition], () => engine.count(condition));
  if (top === 0 || skip >= total) return { ids: [], total };

  const sorted = (limit = q``): number[] =>
    engine
      .prepare<number>(
        q`SELECT p.id FROM ${engine.matches(condition)} AND ${stillWanted(q`p.id`)}
          ORDER BY ${compileSort(sort, language)} ${limit}`,
      )
      .pluck()
      .all();
  if (skip < NEAR_THE_TOP) return { ids: sorted(q`LIMIT ${top} OFFSET ${skip}`), total };
  const order = recall(['order', condition, sort, language], () => Uint32Array.from(sorted()));
  return { ids: [...order.subarray(skip, skip + top)], total };
}
