import { type Condition, EVERYONE } from '#shared/audience/condition.ts';
import type { NodeCount, RuleCounts } from '#shared/audience/explanation.ts';
import type { QueryEngine } from './engine.ts';

/**
 * Asks the engine about each rule by itself and combines the answers here. The engine remembers
 * them, so changing one rule of many runs only that one again.
 */
export function countRules(engine: QueryEngine, root: Condition): RuleCounts {
  const everyone = engine.members(EVERYONE);
  const nodes: NodeCount[] = [];

  function visit(condition: Condition): { members: Uint8Array; count: NodeCount } {
    const count = { alone: 0, soFar: 0 };
    nodes.push(count);
    const members = select(condition);
    count.alone = count.soFar = sizeOf(members);
    return { members, count };
  }

  function select(condition: Condition): Uint8Array {
    if (!('of' in condition)) return engine.members(condition);
    if (condition.kind === 'not') {
      const { members } = visit(condition.of);
      return everyone.map((exists, id) => (members[id] ? 0 : exists));
    }
    const isAll = condition.kind === 'all';
    const together = isAll ? everyone.slice() : new Uint8Array(everyone.length);
    // One part decides for a person by failing in `all`, or by passing in `any`.
    const decisive = isAll ? 0 : 1;
    for (const part of condition.of) {
      const { members, count } = visit(part);
      for (let id = 0; id < members.length; id++) if (members[id] === decisive) together[id] = decisive;
      count.soFar = sizeOf(together);
    }
    return together;
  }

  visit(root);
  return { id: 'counts', now: engine.vantage.now.toISOString(), everyone: sizeOf(everyone), nodes };
}

function sizeOf(members: Uint8Array): number {
  let size = 0;
  for (let id = 0; id < members.length; id++) size += members[id] ?? 0;
  return size;
}
