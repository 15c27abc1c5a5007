import type { Database } from '#core/database/database.ts';
import type { Handlers } from '#core/feature.ts';
import type { visitorApiChannels } from '#shared/channels/audience/api.ts';
import { readProfileFilter, readProfileOrder } from '#shared/odata/read.ts';
import { listEvents, removeEvent } from '../api/events.ts';
import { listProfiles } from '../api/list-profiles.ts';
import { listRecords } from '../api/list-records.ts';
import { getInScope, removeProfile } from '../api/profiles.ts';
import { saveProfile } from '../api/save-profile.ts';
import { track } from '../api/track.ts';
import { getBlacklistEntry, listBlacklist } from '../profiles/blacklist.ts';
import { getScope, listScopes, removeScope } from '../profiles/scopes.ts';
import type { Ask } from '../query/ask.ts';

const SCOPE_FIELDS = { ScopeId: 'text', Description: 'text' } as const;
const BLACKLIST_FIELDS = { BlacklistId: 'text', Email: 'text', Scope: 'text' } as const;

export function visitorApiHandlers(db: Database, ask: Ask): Handlers<typeof visitorApiChannels> {
  return {
    'api.profiles.list': ({ $filter, $orderBy, ...paging }, call) =>
      ask(call, undefined, (engine) =>
        listProfiles(db, engine, readProfileFilter($filter), readProfileOrder($orderBy), paging),
      ),
    'api.profiles.get': ({ scope, id }) => getInScope(db, scope, id),
    'api.profiles.save': ({ ProfileId, profile }, call) => saveProfile(db, ProfileId, profile, call),
    'api.profiles.remove': ({ scope, id }, call) => removeProfile(db, scope, id, call),

    'api.events.track': ({ events }, call) => track(db, events, call),
    'api.events.list': (query, call) => ask(call, undefined, (engine) => listEvents(db, engine, query)),
    'api.events.remove': (which, call) => removeEvent(db, which, call),

    'api.scopes.list': (query, call) =>
      ask(call, undefined, (engine) => listRecords(engine, listScopes(db), SCOPE_FIELDS, query)),
    'api.scopes.get': ({ id }) => getScope(db, id),
    'api.scopes.remove': ({ id }) => removeScope(db, id),

    'api.blacklist.list': (query, call) =>
      ask(call, undefined, (engine) => {
        const oldestFirst = listBlacklist(db, '', 0, Number.MAX_SAFE_INTEGER).items.reverse();
        return listRecords(engine, oldestFirst, BLACKLIST_FIELDS, query);
      }),
    'api.blacklist.get': ({ id }) => getBlacklistEntry(db, id),
  };
}
