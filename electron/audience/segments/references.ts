import type { Database } from '#core/database/database.ts';
import type { Condition } from '#shared/audience/condition.ts';
import { CONDITION_LIMITS } from '#shared/audience/condition-schema.ts';
import { type Segment, segmentsIn } from '#shared/audience/segment.ts';
import { CodedError, isCoded } from '#shared/errors.ts';
import { expandSegments } from '../query/expand.ts';
import { savedRules } from '../query/saved-rules.ts';
import { allSegments } from './segments.ts';

type Rule = Pick<Segment, 'SegmentId' | 'Name' | 'Condition'>;

/** Refuses a rule that could not be counted, or that would keep a segment that uses it from being counted. */
export function checkReferences(db: Database, changed: Rule): void {
  const byId = new Map([...allSegments(db), changed].map((segment) => [segment.SegmentId, segment]));
  const conditionOf = (id: string): Condition => {
    const segment = byId.get(id.toLowerCase());
    if (!segment) throw new CodedError('not-found', `There is no segment ${id}.`);
    return segment.Condition;
  };

  const chains = chainsTo(changed, [...byId.values()]);
  const loop = segmentsIn(changed.Condition)
    .map((id) => chains.get(id))
    .find(Boolean);
  if (loop) {
    const names = [changed, ...loop].map(({ Name }) => `"${Name}"`);
    throw new CodedError('conflict', `A segment cannot depend on itself: ${names.join(' → ')}.`);
  }

  for (const id of chains.keys()) {
    try {
      expandSegments(conditionOf(id), { ...savedRules(db), segment: conditionOf }, CONDITION_LIMITS);
    } catch (error) {
      if (id === changed.SegmentId || !isCoded(error, 'too-large')) throw error;
      const user = `"${byId.get(id)?.Name}" uses this segment, and would become too large.`;
      throw new CodedError('too-large', `${user} ${error.message}`);
    }
  }
}

/** The target and every segment that depends on it, each with its shortest way there. */
function chainsTo(target: Rule, segments: Rule[]): Map<string, Rule[]> {
  const uses = segments.flatMap((user) => segmentsIn(user.Condition).map((id) => ({ user, id })));
  const usersOf = Map.groupBy(uses, ({ id }) => id);
  const chains = new Map([[target.SegmentId, [target]]]);
  // A Map's iterator also visits what is added on the way.
  for (const [id, chain] of chains) {
    for (const { user } of usersOf.get(id) ?? []) {
      if (!chains.has(user.SegmentId)) chains.set(user.SegmentId, [user, ...chain]);
    }
  }
  return chains;
}
