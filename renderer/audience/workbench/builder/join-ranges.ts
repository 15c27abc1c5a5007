import { type Condition, type FieldRule, fieldRule, group, not } from '#shared/audience/condition.ts';

/**
 * Makes one rule of a lower and an upper bound on the same field. Two values of a list could meet one bound
 * each, so that is the same only where `isSingle` says that the field holds no list.
 */
export function joinRanges(node: Condition, isSingle: (field: string) => boolean): Condition {
  if (node.kind === 'not') return not(joinRanges(node.of, isSingle));
  if (node.kind !== 'all' && node.kind !== 'any') return node;
  const members = node.of.map((each) => joinRanges(each, isSingle));
  if (node.kind === 'any') return { kind: 'any', of: members };

  const joined: Condition[] = [];
  for (const member of members) {
    const ranges = joined.map((earlier) =>
      earlier.kind === 'field' &&
      member.kind === 'field' &&
      earlier.field === member.field &&
      isSingle(member.field)
        ? (rangeOf(earlier, member) ?? rangeOf(member, earlier))
        : null,
    );
    const at = ranges.findLastIndex(Boolean);
    joined[at < 0 ? joined.length : at] = ranges[at] ?? member;
  }
  return group('all', joined);
}

function rangeOf({ field, test: lower }: FieldRule, { test: upper }: FieldRule): FieldRule | null {
  if (lower.op === 'ge' && upper.op === 'le')
    return fieldRule(field, { op: 'between', min: lower.value, max: upper.value });
  if (lower.op === 'during' && upper.op === 'during' && !lower.period.to && !upper.period.from)
    return fieldRule(field, { op: 'during', period: { ...lower.period, ...upper.period } });
  return null;
}
