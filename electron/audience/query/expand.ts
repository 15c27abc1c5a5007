import { CONDITION_LIMITS, type Condition, TOO_LARGE_CONDITION } from '#shared/audience/condition.ts';
import { CodedError } from '#shared/errors.ts';

type Leaf = Exclude<Condition, { kind: 'all' | 'any' | 'not' | 'segment' }>;

/** A condition that refers to nothing outside itself. */
export type ExpandedCondition =
  { kind: 'all' | 'any'; of: ExpandedCondition[] } | { kind: 'not'; of: ExpandedCondition } | Leaf;

/** Room for a full-size condition inside a full-size segment, so that a saved one can always be filtered. */
const QUERY_LIMITS = { depth: 2 * CONDITION_LIMITS.depth, nodes: 2 * CONDITION_LIMITS.nodes };

/** Puts each segment's own condition in its place. The limits count what segments bring along too. */
export function expandSegments(
  root: Condition,
  conditionOfSegment: (id: string) => Condition,
  limits = QUERY_LIMITS,
): ExpandedCondition {
  let nodes = 0;
  function expand(condition: Condition, depth: number): ExpandedCondition {
    if (++nodes > limits.nodes || depth > limits.depth) {
      throw new CodedError('too-large', `${TOO_LARGE_CONDITION} The segments that it uses count too.`);
    }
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
  return expand(root, 1);
}
