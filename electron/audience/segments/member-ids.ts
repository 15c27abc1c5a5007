import { DEFAULT_SORT } from '#shared/audience/column.ts';
import type { Condition } from '#shared/audience/condition.ts';
import type { QueryEngine } from '../query/engine.ts';

/** Everyone who matches, in the order of the list. */
export function memberIds(engine: QueryEngine, condition: Condition, sort = DEFAULT_SORT): number[] {
  return engine.ids(condition, { sort, language: 'en', skip: 0, top: Number.MAX_SAFE_INTEGER });
}
