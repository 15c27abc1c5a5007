import { z } from 'zod';
import type { TrackEvent } from '../../audience/api/event.ts';
import { isLookUp, listQuerySchema } from '../../audience/api/list.ts';
import { profileIdSchema, sentProfileSchema } from '../../audience/api/profile.ts';
import { type BlacklistEntry, MAX_PAGE_SIZE, type Profile, type Scope } from '../../audience/profile.ts';
import { channel, type Page, returns } from '../channel.ts';
import { VISITOR_DATA } from './common.ts';

const id = z.object({ id: z.string() });
const scopedId = id.extend({ scope: z.string() });

const lists = { input: listQuerySchema, permission: 'audience.read', runs: 'query' } as const;
const changesVisitors = {
  permission: 'audience.write',
  runs: 'writer',
  writes: 'audience',
  changes: VISITOR_DATA,
} as const;

/** What Profile Store's API does with profiles, events, scopes and the blacklist. */
export const visitorApiChannels = {
  'api.profiles.list': channel({ ...lists, output: returns<Page<Profile>>(), isLookUp }),
  'api.profiles.get': channel({ input: scopedId, output: returns<Profile>(), permission: 'audience.read' }),
  /** With an id it creates or replaces that profile. Without, it adds to whoever has the email, or creates one. */
  'api.profiles.save': channel({
    input: z.object({ ProfileId: profileIdSchema.optional(), profile: sentProfileSchema }),
    output: returns<Profile>(),
    ...changesVisitors,
  }),
  'api.profiles.remove': channel({
    input: scopedId,
    output: returns<void>(),
    ...changesVisitors,
    changes: [...VISITOR_DATA, 'sitedeck.segments.history'],
  }),

  /** Each event is JSON text: copying thousands of objects to the worker would stall the main thread. */
  'api.events.track': channel({
    input: z.object({ events: z.array(z.string()).max(MAX_PAGE_SIZE) }),
    output: returns<void>(),
    ...changesVisitors,
    permission: 'audience.track',
  }),
  'api.events.list': channel({ ...lists, output: returns<Page<TrackEvent>>(), isLookUp }),
  'api.events.remove': channel({
    input: scopedId.extend({ deviceId: z.string().optional() }),
    output: returns<void>(),
    ...changesVisitors,
  }),

  'api.scopes.list': channel({ ...lists, output: returns<Page<Scope>>() }),
  'api.scopes.get': channel({ input: id, output: returns<Scope>(), permission: 'audience.read' }),
  'api.scopes.remove': channel({ input: id, output: returns<void>(), ...changesVisitors }),

  'api.blacklist.list': channel({ ...lists, output: returns<Page<BlacklistEntry>>() }),
  'api.blacklist.get': channel({ input: id, output: returns<BlacklistEntry>(), permission: 'audience.read' }),
};
