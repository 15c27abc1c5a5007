import { z } from 'zod';
import type { Filters } from './api/segment-rule.ts';
import type { Condition } from './condition.ts';

export const SEGMENT_CONTEXT = 'sitedeck.segment';
export const SEGMENT_LIMITS = { nameLength: 200, descriptionLength: 2000 };

export const SEGMENT_LISTS = ['all', 'mine', 'recent', 'favourites', 'archived'] as const;
export type SegmentList = (typeof SEGMENT_LISTS)[number];
export const RECENT_DAYS = 30;

/** A saved condition, in the shape and spelling of Profile Store's API. Its members are never stored. */
export interface Segment {
  SegmentId: string;
  Name: string;
  Description: string | null;
  /** Null spans all scopes, as every segment made in the console does. */
  Scope: string | null;
  SegmentManager: string | null;
  /** The rule as Insight writes it, if Insight can express it. */
  ProfileFilter: ProfileFilter | null;
  /** The API's two ways to give a rule. Null for a segment made in the console. */
  ProfileQuery: string | null;
  Filters: Filters | null;
  /** How many matched when the rule was last saved. `segments.count` tells how many do now. */
  MatchingProfiles: number;
  AvailableForPersonalization: boolean;
  Archived: boolean;
  FavoredBy: string[];
  CreatedDate: string;
  ModifiedDate: string;
  /** This and the following are Sitedeck's additions. The rule as a tree, however it is stored. */
  Condition: Condition;
  Origin: 'console' | 'api';
  /** Goes up by one with each entry in the segment's history. */
  Version: number;
}

const comparison = { Field: z.string(), Method: z.string() };
const nothing = z.strictObject({});

export const profileFilterSchema = z.object({
  Rules: z.array(
    z.union([
      z.object({ Text: z.object({ ...comparison, Value: z.string() }) }),
      z.object({ Date: z.object({ ...comparison, Values: z.array(z.string()) }) }),
      z.object({ And: nothing }),
      z.object({ Or: nothing }),
    ]),
  ),
});
export type ProfileFilter = z.output<typeof profileFilterSchema>;
export type ProfileFilterRule = ProfileFilter['Rules'][number];

export const EDITABLE_FIELDS = [
  'Name',
  'Description',
  'Condition',
  'AvailableForPersonalization',
  'Archived',
] as const;
export type SegmentEdit = Partial<Pick<Segment, (typeof EDITABLE_FIELDS)[number]>>;

/** One entry in a segment's history. The first has everything in `After`, and nothing in `Before`. */
export interface SegmentChange {
  Version: number;
  User: string;
  Time: string;
  Before: SegmentEdit;
  After: SegmentEdit;
}

export interface SegmentCount {
  SegmentId: string;
  count: number;
}

export function membersOf({ SegmentId }: Pick<Segment, 'SegmentId'>): Condition {
  return { kind: 'segment', id: SegmentId };
}

/** The ids of the segments that a condition names itself. */
export function segmentsIn(condition: Condition): string[] {
  if (condition.kind === 'segment') return [condition.id.toLowerCase()];
  return 'of' in condition ? [condition.of].flat().flatMap(segmentsIn) : [];
}

/** Whether a condition names a filter definition itself. */
export function usesDefinition(condition: Condition, name: string): boolean {
  if (condition.kind === 'definition') return condition.name.toLowerCase() === name.toLowerCase();
  return 'of' in condition && [condition.of].flat().some((part) => usesDefinition(part, name));
}

/** A segment that someone is in, or with `isUnknown` one whose query went past a limit before that was clear. */
export type Membership = Segment & { isUnknown?: true };
