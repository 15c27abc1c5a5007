import type { Condition } from '#shared/audience/condition.ts';
import type { PageRequest } from '../engine.ts';
import { q } from '../sql/fragment.ts';
import { compileSort } from '../sql/sort.ts';
import type { SqlEngine } from '../sql-engine.ts';
import type { Recall } from './memory.ts';
import { scanMatches } from './scan.ts';

/** Up to here, picking the first rows is much quicker than sorting them all. */
const NEAR_THE_TOP = 1000;
/** So few rows are quickly fetched one by one. */
const FEW = 10_000;

/** Whoever goes further down will want the pages nearby too, so then all are put in order, once. */
export function listPage(
  engine: SqlEngine,
  recall: Recall,
  condition: Condition,
  { sort, language, skip, top }: PageRequest,
): { ids: number[]; total: number } {
  const total = recall(['count', condition], () => engine.count(condition));
  if (top === 0 || skip >= total) return { ids: [], total };

  const usesIndex = total < FEW || sort.field === 'LastSeen';
  const matches = usesIndex ? engine.matches(condition) : scanMatches(engine, condition);
  const sorted = (limit = q``): number[] =>
    engine
      .prepare<number>(q`SELECT p.id FROM ${matches} ORDER BY ${compileSort(sort, language)} ${limit}`)
      .pluck()
      .all();
  if (skip < NEAR_THE_TOP) return { ids: sorted(q`LIMIT ${top} OFFSET ${skip}`), total };
  const order = recall(['order', condition, sort, language], () => Uint32Array.from(sorted()));
  return { ids: [...order.subarray(skip, skip + top)], total };
}
