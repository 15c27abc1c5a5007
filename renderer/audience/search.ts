import { t } from 'i18next';
import { UserRound, UsersRound } from 'lucide-react';
import { CONDITION_LIMITS } from '#shared/audience/condition-schema.ts';
import { PROFILE_CONTEXT, profileLabel } from '#shared/audience/profile.ts';
import { SEGMENT_CONTEXT } from '#shared/audience/segment.ts';
import { contextUri } from '#shared/context.ts';
import type { SearchProvider } from '#shell/palette/search.ts';
import type { Shell } from '#shell/shell.ts';

const clipped = (text: string): string => text.slice(0, CONDITION_LIMITS.searchLength);

export function profileSearch({ stores }: Shell): SearchProvider {
  return {
    title: () => t('audience:profiles.title'),
    icon: UserRound,
    permission: 'audience.read',
    async search(text) {
      const query = { condition: { kind: 'search', text: clipped(text) }, top: 5 } as const;
      const { items } = await stores.get('sitedeck.profiles').query(query).read();
      return items.map((profile) => ({
        uri: contextUri(PROFILE_CONTEXT, profile.ProfileId),
        title: profileLabel(profile),
        detail: profile.Name ? profile.Info.Email : undefined,
      }));
    },
  };
}

export function segmentSearch({ stores }: Shell): SearchProvider {
  return {
    title: () => t('segments:title'),
    icon: UsersRound,
    permission: 'audience.read',
    async search(text) {
      const query = { search: clipped(text), archived: false };
      const { items } = await stores.get('sitedeck.segments').query(query).read();
      return items.map(({ SegmentId, Name, Description }) => ({
        uri: contextUri(SEGMENT_CONTEXT, SegmentId),
        title: Name,
        detail: Description ?? undefined,
      }));
    },
  };
}
