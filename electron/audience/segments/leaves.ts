import type { Database } from '#core/database/database.ts';
import type { Condition, EventRule, ProfileRule } from '#shared/audience/condition.ts';
import { type ExpandedCondition, expandSegments } from '../query/expand.ts';
import { getSegment } from './segments.ts';

export type Leaf = ProfileRule | EventRule;

/** The single rules of a condition, with those of the segments that it uses. */
export function leavesOf(db: Database, condition: Condition): Leaf[] {
  const flatten = (node: ExpandedCondition): Leaf[] =>
    'of' in node ? [node.of].flat().flatMap(flatten) : [node];
  return flatten(expandSegments(condition, (id) => getSegment(db, id).Condition));
}

export function isEventRule(leaf: Leaf): leaf is EventRule {
  return 'event' in leaf;
}
