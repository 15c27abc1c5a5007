import type { Condition, DefinitionRule, EventRule, ProfileRule, Tree } from '#shared/audience/condition.ts';
import { CONDITION_LIMITS, isWithinLimits, TOO_LARGE_CONDITION } from '#shared/audience/condition-schema.ts';
import type { Period } from '#shared/audience/period.ts';
import { CodedError } from '#shared/errors.ts';
import type { Parameters } from '#shared/kql/parameters.ts';

/** Has a row in the result of a query over `Events`, or with `occurrences` so many of them. */
export interface KqlRule {
  kind: 'kql';
  /** The definition that the query is from, if it is saved. */
  name?: string;
  query: string;
  parameters: Parameters;
  scope?: string;
  period: Period;
  occurrences?: { times: 'atLeast' | 'atMost' | 'exactly'; count: number };
}

/** A condition that may also hold queries, which users give only through definitions. */
export type Askable = Tree<Exclude<Condition, { of: unknown }> | KqlRule>;

export interface SavedRules {
  segment(id: string): Condition;
  definition(rule: DefinitionRule): Askable;
}

/** A condition that refers to nothing outside itself. */
export type ExpandedCondition = Tree<ProfileRule | EventRule | KqlRule>;

/** Room for a full-size condition inside a full-size segment, so that a saved one can always be filtered. */
const QUERY_LIMITS = { depth: 2 * CONDITION_LIMITS.depth, nodes: 2 * CONDITION_LIMITS.nodes };

/** Puts each segment's and definition's own condition in its place. The limits count what segments bring along too. */
export function expandSegments(root: Askable, saved: SavedRules, limits = QUERY_LIMITS): ExpandedCondition {
  const tooLarge = (): CodedError =>
    new CodedError('too-large', `${TOO_LARGE_CONDITION} The segments that it uses count too.`);
  let nodes = 0;
  function expand(condition: Askable, depth: number): ExpandedCondition {
    if (++nodes > limits.nodes || depth > limits.depth) throw tooLarge();
    switch (condition.kind) {
      case 'all':
      case 'any':
        return { kind: condition.kind, of: condition.of.map((each) => expand(each, depth + 1)) };
      case 'not':
        return { kind: 'not', of: expand(condition.of, depth + 1) };
      case 'segment':
        return expand(saved.segment(condition.id), depth + 1);
      case 'definition':
        return expand(saved.definition(condition), depth + 1);
      default:
        return condition;
    }
  }
  const expanded = expand(root, 1);
  if (!isWithinLimits(expanded, limits)) throw tooLarge();
  return expanded;
}
