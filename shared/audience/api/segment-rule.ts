import { z } from 'zod';
import { instantIn } from '../../odata/literals.ts';
import { readProfileFilter } from '../../odata/read.ts';
import { type Condition, type DefinitionRule, group, inScope } from '../condition.ts';
import { DEFINITION_TYPES, definitionNameSchema, parameterValuesSchema } from '../definition.ts';
import type { Moment } from '../period.ts';
import { isoTime } from '../time.ts';
import { sentTimeSchema, timeOf } from './values.ts';

const TIMES = { Equal: 'exactly', LessThanOrEqual: 'atMost', GreaterThanOrEqual: 'atLeast' } as const;

const boundSchema = z.union(
  [
    sentTimeSchema,
    z.object({ SlidingValue: z.int().min(0).max(100_000), SlidingUnit: z.enum(['Day']).default('Day') }),
  ],
  'Write a day as 2025-03-01, a time as 2025-03-01T12:00:00Z, or {"SlidingValue": 7, "SlidingUnit": "Day"}.',
);

const filterSchema = z.object({
  Type: z.enum(DEFINITION_TYPES).optional().describe('The type of the definition.'),
  Query: definitionNameSchema.describe('The name of a filter definition.'),
  Parameters: parameterValuesSchema.default({}).describe('A value for each of its parameters.'),
  TimeFilter: z
    .object({
      TimePropertyName: z
        .string()
        .trim()
        .max(1000)
        .optional()
        .describe('For `Profiles`. Default: `LastSeen`.'),
      StartDate: boundSchema.optional(),
      EndDate: boundSchema.optional(),
    })
    .optional()
    .describe('Days are whole days in UTC, and both ends are included. With only a start, it ends now.'),
  OccurrenceFilter: z
    .object({
      Occurrence: z.int().min(0),
      OccurrenceType: z.enum(Object.keys(TIMES) as (keyof typeof TIMES)[]),
    })
    .optional()
    .describe('How many rows a profile has. Only for `Events`, and not after `summarize` or `count`.'),
});

export const filtersSchema = z
  .object({ Items: z.array(filterSchema).max(1, 'A segment can have only one filter.').default([]) })
  .meta({ id: 'Filters' });
export type Filters = z.output<typeof filtersSchema>;

/** How the API says who is in a segment. It needs a `ProfileQuery` or a filter, and with both, both must hold. */
export const apiRuleSchema = z.object({
  Scope: z
    .string()
    .trim()
    .min(1, 'This cannot be blank.')
    .max(200)
    .describe('One that does not exist is empty.'),
  ProfileQuery: z
    .string()
    .default('')
    .describe('As a `$filter` on profiles. Required unless there is a filter.'),
  Filters: filtersSchema.optional(),
});
export type ApiRule = z.output<typeof apiRuleSchema>;

export function conditionOfApiRule({ Scope, ProfileQuery, Filters }: ApiRule): Condition {
  const filters = (Filters?.Items ?? []).map((filter) => definitionRule(filter, Scope));
  if (!ProfileQuery.trim()) return group('all', filters);
  return group('all', [inScope(Scope), readProfileFilter(ProfileQuery), ...filters]);
}

function definitionRule(filter: Filters['Items'][number], scope: string): DefinitionRule {
  const { Type, Query, Parameters, TimeFilter = {}, OccurrenceFilter } = filter;
  const [from, to] = [TimeFilter.StartDate, TimeFilter.EndDate].map(momentOf);
  const rule: DefinitionRule = { kind: 'definition', name: Query, parameters: Parameters, scope };
  if (from || to) rule.period = { ...(from && { from }), ...(to && { to }) };
  // Events are always narrowed by their time, whatever is named.
  if (Type === 'Profiles' && TimeFilter.TimePropertyName) rule.timeField = TimeFilter.TimePropertyName;
  if (OccurrenceFilter)
    rule.occurrence = { times: TIMES[OccurrenceFilter.OccurrenceType], count: OccurrenceFilter.Occurrence };
  return rule;
}

function momentOf(bound: z.output<typeof boundSchema> | undefined): Moment | null {
  if (typeof bound === 'object') return { daysAgo: bound.SlidingValue };
  const time = timeOf(bound);
  if (time === null) return null;
  const day = instantIn(bound ?? '')?.day;
  return day ? { day } : { instant: isoTime(time) };
}
