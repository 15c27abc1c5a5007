import { z } from 'zod';
import type { Feed } from '../../addons/package.ts';
import { channel, type Page, returns } from '../channel.ts';
import { OF_FEEDS } from './changed-stores.ts';
import { folder } from './scope.ts';

export const feedChannels = {
  'addons.feeds': channel({
    input: z.object({}),
    output: returns<Page<Feed>>(),
    permission: 'addons.read',
    runs: 'query',
  }),
  /** The same as a job, with progress and cancel, for when many files may be new. */
  'addons.scan': channel({
    input: z.object({}),
    output: returns<Page<Feed>>(),
    permission: 'addons.read',
    runs: 'job',
  }),
  'addons.addFeed': channel({
    input: z.object({ folder }),
    output: returns<Feed>(),
    permission: 'addons.write',
    runs: 'job',
    writes: 'site',
    changes: OF_FEEDS,
  }),
  'addons.removeFeed': channel({
    input: z.object({ id: folder }),
    output: returns<{ folder: string }>(),
    permission: 'addons.write',
    writes: 'site',
    changes: OF_FEEDS,
  }),
};
