import type { Database } from '#core/database/database.ts';
import type { Condition, EventRule, ProfileRule } from '#shared/audience/condition.ts';
import { type ExpandedCondition, expandSegments, type KqlRule } from '../query/expand.ts';
import { savedRules } from '../query/saved-rules.ts';

export type Leaf = ProfileRule | EventRule | KqlRule;

/** The single rules of a condition, with those of the segments that it uses. */
export function leavesOf(db: Database, condition: Condition): Leaf[] {
  const flatten = (node: ExpandedCondition): Leaf[] =>
    'of' in node ? [node.of].flat().flatMap(flatten) : [node];
  return flatten(expandSegments(condition, savedRules(db)));
}

export function isEventRule(leaf: Leaf): leaf is EventRule | KqlRule {
  return 'event' in leaf || leaf.kind === 'kql';
}
