import type { Sort } from '#shared/audience/column.ts';
import type { Condition, DefinitionRule, EventRule, ProfileRule } from '#shared/audience/condition.ts';
import type { Evidence } from '#shared/audience/explanation.ts';
import type { ValueCount } from '#shared/audience/field.ts';
import type { Vantage } from '#shared/audience/period.ts';

export interface PageRequest {
  sort: Sort;
  language: string;
  skip: number;
  top: number;
}

export interface ValuesRequest {
  field: string;
  /** Only values that contain this, whatever their case and accents. */
  search?: string;
  top: number;
}

/** Answers questions about conditions, from one vantage. Lists, facets and segments ask nothing else. */
export interface QueryEngine {
  readonly vantage: Vantage;
  count(condition: Condition): number;
  /** For each option, how many meet both it and the condition. */
  countEach(condition: Condition, options: Condition[]): number[];
  /** By country key. A country with no match is left out. */
  countByCountry(condition: Condition): Map<string | null, number>;
  ids(condition: Condition, page: PageRequest): number[];
  /** Those of a few given profiles that meet the condition. It reads nothing about anyone else. */
  filterIds(condition: Condition, ids: number[]): number[];
  /** A byte per profile id: 1 for those that match. It may be shared, and must not be changed. */
  members(condition: Condition): Uint8Array;
  /** The values or the events that a rule looks at, for one profile. */
  evidence(rule: ProfileRule | EventRule | DefinitionRule, id: number): Evidence;
  /** The commonest values of a profile field among the matches, each counted as `is` would count it. */
  profileValues(condition: Condition, request: ValuesRequest): ValueCount[];
  eventValues(type: string | undefined, request: ValuesRequest): ValueCount[];
}
