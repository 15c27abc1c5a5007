import type { Database } from '#core/database/database.ts';
import { PROFILE_CONTEXT, profileLabel } from '#shared/audience/profile.ts';
import { SEGMENT_CONTEXT, type Segment } from '#shared/audience/segment.ts';
import { type ContextResolver, contextUri, type ResolvedContext } from '#shared/context.ts';
import { SortIndex } from '#shared/menu.ts';
import { findProfile } from './profiles/read-profiles.ts';
import { findSegment } from './segments/segments.ts';

export function segmentContext({ SegmentId, Name, Archived }: Segment): ResolvedContext {
  return { uri: contextUri(SEGMENT_CONTEXT, SegmentId), name: Name, data: { archived: Archived } };
}

export function audienceResolvers(db: Database): ContextResolver[] {
  return [
    {
      type: PROFILE_CONTEXT,
      sortOrder: SortIndex.default,
      resolveUri({ id }) {
        const profile = findProfile(db, id);
        if (!profile) return null;
        const uri = contextUri(PROFILE_CONTEXT, profile.ProfileId);
        return { uri, name: profileLabel(profile), data: { scope: profile.Scope } };
      },
    },
    {
      type: SEGMENT_CONTEXT,
      sortOrder: SortIndex.default,
      resolveUri({ id }) {
        const segment = findSegment(db, id);
        return segment ? segmentContext(segment) : null;
      },
    },
  ];
}
