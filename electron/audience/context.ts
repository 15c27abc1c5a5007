import type { Database } from '#core/database/database.ts';
import { PROFILE_CONTEXT, profileLabel } from '#shared/audience/profile.ts';
import { SEGMENT_CONTEXT } from '#shared/audience/segment.ts';
import { type ContextResolver, contextUri } from '#shared/context.ts';
import { SortIndex } from '#shared/menu.ts';
import { findProfile } from './profiles/read-profiles.ts';
import { findSegment } from './segments/segments.ts';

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
        if (!segment) return null;
        const uri = contextUri(SEGMENT_CONTEXT, segment.SegmentId);
        return { uri, name: segment.Name, data: { archived: segment.Archived } };
      },
    },
  ];
}
