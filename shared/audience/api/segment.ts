import { z } from 'zod';
import { ODATA_LIMITS } from '../../odata/syntax.ts';
import { DEFAULT_SCOPE } from '../profile.ts';
import { SEGMENT_LIMITS, type Segment } from '../segment.ts';
import { apiRuleSchema, filtersSchema } from './segment-rule.ts';

/** For the rows of a preview, and for the people in one question about membership. */
export const MAX_RESULT_WINDOW = 1000;

const user = z.string().trim().max(320);

export const sentSegmentSchema = z
  .object({
    Name: z.string().trim().min(1, 'This cannot be blank.').max(SEGMENT_LIMITS.nameLength),
    Description: z.string().trim().max(SEGMENT_LIMITS.descriptionLength).optional(),
    ...apiRuleSchema.shape,
    SegmentManager: user.optional(),
    AvailableForPersonalization: z.boolean().default(false),
    Archived: z.boolean().default(false),
    FavoredBy: z.array(user).max(1000).default([]),
  })
  .meta({ id: 'SegmentRequest' });
export type SentSegment = z.output<typeof sentSegmentSchema>;

export const resultWindow = {
  Take: z.int().min(0).max(MAX_RESULT_WINDOW),
  Skip: z.int().min(0).default(0),
};

export const segmentPreviewSchema = z
  .object({
    ...apiRuleSchema.shape,
    Take: resultWindow.Take.default(100),
    Skip: resultWindow.Skip,
    SortOption: z
      .array(z.object({ SortField: z.string(), SortOrder: z.enum(['asc', 'desc']).default('asc') }))
      .max(ODATA_LIMITS.sortKeys)
      .default([]),
  })
  .meta({ id: 'SegmentPreviewRequest' });

export const apiSegmentSchema = z
  .object({
    SegmentId: z.string(),
    Name: z.string(),
    Description: z.string().nullable(),
    Scope: z.string(),
    SegmentManager: z.string().nullable(),
    ProfileQuery: z.string().nullable().describe('Null for a segment made in the console.'),
    Filters: filtersSchema.nullable(),
    ProfileFilter: z
      .object({ Rules: z.array(z.record(z.string(), z.unknown())) })
      .nullable()
      .describe('The rule of a segment made in the console, which the API cannot replace. Otherwise null.'),
    MatchingProfiles: z.int().describe('In a list: as of the last save. For a single segment: now.'),
    AvailableForPersonalization: z.boolean(),
    Archived: z.boolean(),
    FavoredBy: z.array(z.string()),
    CreatedDate: z.iso.datetime(),
    ModifiedDate: z.iso.datetime(),
  })
  .meta({ id: 'Segment' });
export type ApiSegment = z.output<typeof apiSegmentSchema>;

/**
 * Programs know the console's segments by a `ProfileFilter` that is not null, so a rule that Insight has no
 * words for is given as its tree. Like Insight's, these segments name the default scope and span all.
 */
export function toApiSegment({ Condition, Origin, Version: _, ...segment }: Segment): ApiSegment {
  return {
    ...segment,
    Scope: segment.Scope ?? DEFAULT_SCOPE,
    ProfileFilter: Origin === 'api' ? null : (segment.ProfileFilter ?? { Rules: [{ Condition }] }),
  };
}
