import type { Condition } from '#shared/audience/condition.ts';
import { conditionSchema } from '#shared/audience/condition-schema.ts';
import { nodesOf } from '#shared/audience/explanation.ts';
import { PROFILE_FIELDS } from '#shared/audience/field.ts';
import { readProfileFilter } from '#shared/odata/read.ts';
import { writeFilter } from '#shared/odata/write.ts';
import { type Group, openDraft, readDraft } from '../../rules/draft/draft.ts';
import { findPlace } from '../../rules/draft/tree.ts';
import { type Fault, faultOf } from '../fault.ts';
import { joinRanges } from './join-ranges.ts';

interface RuleText {
  text: string;
  fault: Fault | null;
}

const SINGLE_VALUED = Object.entries(PROFILE_FIELDS).flatMap(([path, kind]) => (kind === 'text' ? [] : path));

/** A draft as OData, or the rules that it has no words for. A half-filled rule gives no text either: editing would drop it. */
export function textOf(root: Group): RuleText | { obstacles: Condition[] } {
  if (root.written) return root.written;
  const { condition, problems } = readDraft(root);
  const hasUnfinished = [...problems.keys()].some((id) => {
    const part = findPlace(root, id)?.part;
    return part && 'rule' in part && part.rule;
  });
  const written = writeFilter(condition);
  if ('text' in written && !hasUnfinished) return { text: written.text, fault: null };
  return { obstacles: obstaclesIn(condition) };
}

function obstaclesIn(node: Condition): Condition[] {
  if ('text' in writeFilter(node)) return [];
  const rule = node.kind === 'not' ? node.of : node;
  return 'of' in rule ? [rule.of].flat().flatMap(obstaclesIn) : [node];
}

/** The draft that a text makes of `root`. */
export function withText(root: Group, text: string): Group {
  // A payload field may hold a list, but a range that the rules already have on one is meant as a range.
  const ranged = [...new Set([...(root.written?.ranged ?? []), ...rangedFields(root)])];
  const refused = (fault: Fault): Group => ({ ...root, written: { text, fault, ranged } });
  try {
    const read = joinRanges(readProfileFilter(text), (field) =>
      [...SINGLE_VALUED, ...ranged].includes(field),
    );
    const [issue] = conditionSchema.safeParse(read).error?.issues ?? [];
    if (issue) return refused({ position: 0, length: text.length, message: issue.message });
    return { ...openDraft(read), id: root.id, written: { text, fault: null, ranged } };
  } catch (error) {
    return refused(faultOf(error));
  }
}

function rangedFields(root: Group): string[] {
  return nodesOf(readDraft(root).condition).flatMap((node) => {
    if (node.kind !== 'field') return [];
    const { test } = node;
    return test.op === 'between' || (test.op === 'during' && test.period.from && test.period.to)
      ? node.field
      : [];
  });
}
