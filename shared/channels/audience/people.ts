import { z } from 'zod';
import type { Profile, ProfileEvent } from '../../audience/profile.ts';
import { channel, type Page, returns } from '../channel.ts';
import { paging } from './common.ts';

export const peopleChannels = {
  'profiles.get': channel({
    input: z.object({ ProfileId: z.string() }),
    output: returns<Profile>(),
    permission: 'audience.read',
  }),
  /** One profile's events, newest first. */
  'events.timeline': channel({
    input: z.object({ ProfileId: z.string(), ...paging }),
    output: returns<Page<ProfileEvent>>(),
    permission: 'audience.read',
    runs: 'query',
  }),
};
