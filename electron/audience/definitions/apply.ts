import {
  type Condition,
  type DefinitionRule,
  EVERYONE,
  fieldRule,
  group,
  inScope,
  not,
} from '#shared/audience/condition.ts';
import { periodOfUsage, type QueryTemplate } from '#shared/audience/definition.ts';
import { readProfilesQuery, withValues } from '#shared/audience/definition-check.ts';
import { PROFILE_FIELDS, payloadKeys } from '#shared/audience/field.ts';
import { CodedError } from '#shared/errors.ts';
import type { Askable, KqlRule } from '../query/expand.ts';

type Template = QueryTemplate & { Name?: string };

/** What a rule adds to a query. */
export type Usage = Omit<DefinitionRule, 'kind' | 'name'>;

/** The people that a query selects, given a rule's values, period and number of times. */
export function applyTemplate(template: Template, usage: Usage, now: Date): Askable {
  return naming(template.Name, () =>
    template.Type === 'Profiles' ? profilesRule(template, usage, now) : eventsRule(template, usage, now),
  );
}

export function profilesRule({ Query, Parameters }: QueryTemplate, usage: Usage, now: Date): Condition {
  const { parameters, scope, timeField = 'LastSeen', occurrence } = usage;
  if (occurrence)
    throw new CodedError(
      'invalid-input',
      'Occurrences can be counted only in a definition of the type Events.',
    );
  if (Reflect.get(PROFILE_FIELDS, timeField) !== 'date' && !payloadKeys(timeField))
    throw new CodedError(
      'invalid-input',
      `"${timeField}" is no date of a profile. Use LastSeen, FirstSeen, UpdateTime or Payload.<name>.`,
    );
  const period = periodOfUsage(usage, now);
  const rules = [readProfilesQuery(Query, withValues(Parameters, parameters))];
  if (period.from || period.to) rules.push(fieldRule(timeField, { op: 'during', period }));
  return group('all', scope === undefined ? rules : [inScope(scope), ...rules]);
}

/** Everyone who has a row. */
export function rowsRule({ Name, Query, Parameters }: Template, usage: Usage, now: Date): KqlRule {
  const parameters = withValues(Parameters, usage.parameters);
  return {
    kind: 'kql',
    name: Name,
    query: Query,
    parameters,
    scope: usage.scope,
    period: periodOfUsage(usage, now),
  };
}

/** Counting rows never finds people who have none, so a number that none would pass is asked the other way round. */
function eventsRule(template: Template, usage: Usage, now: Date): Askable {
  const rows = rowsRule(template, usage, now);
  if (!usage.occurrence) return rows;
  const { times, count, includingNone } = usage.occurrence;
  if (count > 0 && !(times === 'atMost' && includingNone)) return { ...rows, occurrences: { times, count } };

  const everyone: Askable = usage.scope === undefined ? EVERYONE : inScope(usage.scope);
  const more: Askable = { ...rows, occurrences: { times: 'atLeast', count: count + 1 } };
  // "At least 0" is everyone, but its query is still asked, so that a faulty one is refused.
  return times === 'atLeast'
    ? { kind: 'any', of: [everyone, more] }
    : { kind: 'all', of: [everyone, not(more)] };
}

/** Says which definition a refusal is about. */
export function naming<Result>(name: string | undefined, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (name === undefined || !(error instanceof CodedError) || error.code === 'cancelled') throw error;
    throw new CodedError(error.code, `Filter definition "${name}": ${error.message}`, error.details);
  }
}
