import { type Segment, segmentsIn } from '#shared/audience/segment.ts';

/** The segments that a segment's rule can refer to: all but itself and those that lead back to it. */
export function usableIn(edited: Segment | null, segments: Segment[]): Segment[] {
  const leadBack = new Set(edited ? [edited.SegmentId] : []);
  // A set visits what is added to it while it is iterated.
  for (const id of leadBack)
    for (const { SegmentId, Condition } of segments)
      if (segmentsIn(Condition).includes(id)) leadBack.add(SegmentId);
  return segments.filter(({ SegmentId }) => !leadBack.has(SegmentId));
}
