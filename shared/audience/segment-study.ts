import { type Condition, group, not } from './condition.ts';
import { membersOf } from './segment.ts';

export const MAX_COMPARED = 3;

/** The profiles that are in exactly these of the compared segments. */
export interface OverlapPart {
  /** The positions of those segments: `ac` is the first and the third but not the second, and `none` is none. */
  id: string;
  in: string[];
  count: number;
}

/** Every way to be in or out of the segments. Those in fewer come first, and those in none last. */
export function partsOf(ids: string[]): Omit<OverlapPart, 'count'>[] {
  const keys = ['a', 'b', 'c', 'ab', 'ac', 'bc', 'abc'].filter((key) => ids.length > 2 || !key.includes('c'));
  const parts = keys.map((id) => ({ id, in: ids.filter((_, index) => id.includes('abc'.charAt(index))) }));
  return [...parts, { id: 'none', in: [] }];
}

export function partCondition(ids: string[], inside: string[]): Condition {
  return group(
    'all',
    ids.map((SegmentId) =>
      inside.includes(SegmentId) ? membersOf({ SegmentId }) : not(membersOf({ SegmentId })),
    ),
  );
}

/** Something that is clearly more or less common among the members than among everyone else. */
export interface Trait {
  condition: Condition;
  /** From 0 to 1. */
  memberShare: number;
  otherShare: number;
}

export interface Traits {
  id: 'traits';
  members: number;
  others: number;
  /** Whether the shares come from `TRAIT_LIMITS.sample` profiles of a larger group. */
  isSampled: boolean;
  /** The largest difference first. Null if either group is too small to tell. */
  traits: Trait[] | null;
}

export const TRAIT_LIMITS = { smallestGroup: 30, sample: 10_000 };

export interface Trend {
  id: 'trend';
  /** Why the past cannot be worked out, in which case there are no points. */
  obstacle: 'noEventRule' | 'latestOnly' | 'noEvents' | null;
  /** Part of the rule is about profile fields, which are taken as they are today. */
  usesTodaysFields: boolean;
  points: { day: string; count: number }[];
}
