import type { Condition } from '#shared/audience/condition.ts';
import type { Explanation } from '#shared/audience/explanation.ts';
import type { Segment } from '#shared/audience/segment.ts';
import type { QueryEngine } from './engine.ts';
import { expandSegments, type SavedRules } from './expand.ts';

/** Every rule is evaluated, also those after the one that decides, so that all the reasons are told. */
export function explain(
  engine: QueryEngine,
  root: Condition,
  profileId: number,
  segmentOf: (id: string) => Segment,
  saved: SavedRules,
): Explanation {
  function visit(condition: Condition): Explanation {
    switch (condition.kind) {
      case 'all':
      case 'any': {
        const of = condition.of.map(visit);
        const holds = of[condition.kind === 'all' ? 'every' : 'some']((part) => part.holds);
        return { kind: condition.kind, holds, of };
      }
      case 'not': {
        const of = visit(condition.of);
        return { kind: 'not', holds: !of.holds, of };
      }
      case 'segment': {
        const segment = segmentOf(condition.id);
        const of = visit(segment.Condition);
        return { kind: 'segment', holds: of.holds, id: segment.SegmentId, name: segment.Name, of };
      }
      case 'definition': {
        const applied = saved.definition(condition);
        const holds = engine.filterIds(condition, [profileId]).length > 0;
        const evidence = engine.evidence(condition, profileId);
        // A Profiles definition is made of ordinary rules, which explain themselves.
        const of = evidence.rowCount === undefined ? visit(applied as Condition) : null;
        return { kind: 'definition', holds, rule: condition, evidence, of };
      }
      default:
        return {
          kind: 'rule',
          holds: engine.filterIds(condition, [profileId]).length > 0,
          rule: condition,
          evidence: engine.evidence(condition, profileId),
        };
    }
  }

  // Refuses what a count would refuse, before following any segment.
  expandSegments(root, saved);
  return visit(root);
}
