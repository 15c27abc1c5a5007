import type { Condition, EventRule, ProfileRule, Tree } from '#shared/audience/condition.ts';
import { CONDITION_LIMITS, isWithinLimits, TOO_LARGE_CONDITION } from '#shared/audience/condition-schema.ts';
import { CodedError } from '#shared/errors.ts';

/** A condition that refers to nothing outside itself. */
export type ExpandedCondition = Tree<ProfileRule | EventRule>;

/** Room for a full-size condition inside a full-size segment, so that a saved one can always be filtered. */
const QUERY_LIMITS = { depth: 2 * CONDITION_LIMITS.depth, nodes: 2 * CONDITION_LIMITS.nodes };

/** Puts each segment's own condition in its place. The limits count what segments bring along too. */
export function expandSegments(
  root: Condition,
  conditionOfSegment: (id: string) => Condition,
  limits = QUERY_LIMITS,
): ExpandedCondition {
  const tooLarge = (): CodedError =>
    new CodedError('too-large', `${TOO_LARGE_CONDITION} The segments that it uses count too.`);
  let nodes = 0;
  function expand(condition: Condition, depth: number): ExpandedCondition {
    if (++nodes > limits.nodes || depth > limits.depth) throw tooLarge();
    switch (condition.kind) {
      case 'all':
      case 'any':
        return { kind: condition.kind, of: condition.of.map((each) => expand(each, depth + 1)) };
      case 'not':
        return { kind: 'not', of: expand(condition.of, depth + 1) };
      case 'segment':
        return expand(conditionOfSegment(condition.id), depth + 1);
      default:
        return condition;
    }
  }
  const expanded = expand(root, 1);
  if (!isWithinLimits(expanded, limits)) throw tooLarge();
  return expanded;
}
