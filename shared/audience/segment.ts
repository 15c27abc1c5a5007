import type { Condition } from './condition.ts';

export const SEGMENT_CONTEXT = 'sitedeck.segment';
export const SEGMENT_LIMITS = { nameLength: 200, descriptionLength: 2000 };

/** A saved condition, in the spelling of Profile Store's API. Its members are never stored. */
export interface Segment {
  SegmentId: string;
  Name: string;
  Description: string | null;
  SegmentManager: string | null;
  Archived: boolean;
  CreatedDate: string;
  ModifiedDate: string;
  Condition: Condition;
}

export interface CountedSegment extends Segment {
  MatchingProfiles: number;
}
