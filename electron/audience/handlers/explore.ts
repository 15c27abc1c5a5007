import type { Database } from '#core/database/database.ts';
import type { Handlers } from '#core/feature.ts';
import type { exploreChannels } from '#shared/channels/audience/explore.ts';
import { pageOf } from '#shared/channels/channel.ts';
import { readProfiles } from '../profiles/read-profiles.ts';
import type { Ask } from '../query/ask.ts';
import { countFacets } from '../query/facets.ts';

export function exploreHandlers(db: Database, ask: Ask): Handlers<typeof exploreChannels> {
  return {
    'profiles.query': ({ condition, asOf, ...page }, call) =>
      ask(call, asOf, (engine) => ({
        items: readProfiles(db, engine.ids(condition, page)),
        total: engine.count(condition),
      })),

    'profiles.facets': ({ filter, within, asOf }, call) =>
      ask(call, asOf, (engine) => pageOf([countFacets(engine, filter, within)])),
  };
}
