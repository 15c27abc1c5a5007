import type { Database } from '#core/database/database.ts';
import type { Handlers } from '#core/feature.ts';
import type { visitorApiChannels } from '#shared/channels/audience/api.ts';
import { readProfileFilter, readProfileOrder } from '#shared/odata/read.ts';
import { listProfiles } from '../api/list-profiles.ts';
import type { Ask } from '../query/ask.ts';

export function visitorApiHandlers(db: Database, ask: Ask): Handlers<typeof visitorApiChannels> {
  return {
    'api.profiles.list': ({ $filter, $orderBy, ...paging }, call) =>
      ask(call, undefined, (engine) =>
        listProfiles(db, engine, readProfileFilter($filter), readProfileOrder($orderBy), paging),
      ),
  };
}
