import { z } from 'zod';
import { conditionSchema } from '../../audience/condition-schema.ts';
import { type CountedSegment, SEGMENT_LIMITS, type Segment } from '../../audience/segment.ts';
import { channel, type Page, returns } from '../channel.ts';

const segmentName = z.string().trim().min(1).max(SEGMENT_LIMITS.nameLength);

export const segmentsChannels = {
  /** By name, each counted as of now. */
  'segments.list': channel({
    input: z.object({ archived: z.boolean().optional(), search: segmentName.optional() }),
    output: returns<Page<CountedSegment>>(),
    permission: 'audience.read',
    runs: 'query',
  }),
  'segments.get': channel({
    input: z.object({ SegmentId: z.string() }),
    output: returns<CountedSegment>(),
    permission: 'audience.read',
    runs: 'query',
  }),
  /** Finds a segment by its name, in any letter case, or by its id. */
  'segments.find': channel({
    input: z.object({ name: segmentName }),
    output: returns<Segment>(),
    permission: 'audience.read',
  }),
  'segments.create': channel({
    input: z.object({
      Name: segmentName,
      Description: z.string().trim().max(SEGMENT_LIMITS.descriptionLength).optional(),
      Condition: conditionSchema,
    }),
    output: returns<Segment>(),
    permission: 'audience.write',
    writes: 'audience',
    changes: ['sitedeck.segments', 'sitedeck.workspace.usage'],
  }),
  /** Renames, archives or restores. A segment is never deleted, since others may refer to it. */
  'segments.save': channel({
    input: z.object({
      SegmentId: z.string(),
      Name: segmentName.optional(),
      Archived: z.boolean().optional(),
    }),
    output: returns<Segment>(),
    permission: 'audience.write',
    writes: 'audience',
    changes: ['sitedeck.segments', 'epi.shell.context'],
  }),
};
