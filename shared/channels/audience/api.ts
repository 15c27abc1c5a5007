import { listQuerySchema } from '../../audience/api/list.ts';
import type { Profile } from '../../audience/profile.ts';
import { channel, type Page, returns } from '../channel.ts';

/** What Profile Store's API does with profiles, events, scopes and the blacklist. */
export const visitorApiChannels = {
  'api.profiles.list': channel({
    input: listQuerySchema,
    output: returns<Page<Profile>>(),
    permission: 'audience.read',
    runs: 'query',
  }),
};
