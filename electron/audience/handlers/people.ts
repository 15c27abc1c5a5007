import type { Database } from '#core/database/database.ts';
import type { Handlers } from '#core/feature.ts';
import type { peopleChannels } from '#shared/channels/audience/people.ts';
import { readTimeline } from '../events/timeline.ts';
import { getProfile, profileIdOf } from '../profiles/read-profiles.ts';
import type { Ask } from '../query/ask.ts';

export function peopleHandlers(db: Database, ask: Ask): Handlers<typeof peopleChannels> {
  return {
    'profiles.get': ({ ProfileId }) => getProfile(db, ProfileId),

    'events.timeline': ({ ProfileId, skip, top }, call) =>
      ask(call, undefined, () => readTimeline(db, profileIdOf(db, ProfileId), skip, top)),
  };
}
