import { DEFAULT_SORT } from '#shared/audience/column.ts';
import type { Condition } from '#shared/audience/condition.ts';
import type { QueryEngine } from '../query/engine.ts';

/** Everyone who matches, in the order of the list. */
export function memberIds(
  engine: QueryEngine,
  condition: Condition,
  order = { sort: DEFAULT_SORT, language: 'en' },
): number[] {
  return engine.ids(condition, { ...order, skip: 0, top: Number.MAX_SAFE_INTEGER });
}
