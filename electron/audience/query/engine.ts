import type { Condition } from '#shared/audience/condition.ts';
import type { Sort } from '#shared/audience/profile.ts';

interface PageRequest {
  sort: Sort;
  language: string;
  skip: number;
  top: number;
}

/** Answers questions about conditions, as of one instant. Lists, facets and segments ask nothing else. */
export interface QueryEngine {
  count(condition: Condition): number;
  /** For each option, how many meet both it and the condition. */
  countEach(condition: Condition, options: Condition[]): number[];
  /** By country key. A country with no match is left out. */
  countByCountry(condition: Condition): Map<string | null, number>;
  ids(condition: Condition, page: PageRequest): number[];
}
