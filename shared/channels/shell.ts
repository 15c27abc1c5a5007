import { z } from 'zod';
import type { Context } from '../context.ts';
import type { Job } from '../jobs.ts';
import { channel, type Page, returns } from './channel.ts';

const address = z.string().min(1).max(4096);

export const contextChannels = {
  'context.get': channel({
    input: z.object({ uri: address }),
    output: returns<Context>(),
    permission: 'console.use',
  }),
  'context.find': channel({
    input: z.object({ uri: address.optional(), url: address.optional() }),
    output: returns<Page<Context>>(),
    permission: 'console.use',
  }),
};

export const jobChannels = {
  'jobs.list': channel({
    input: z.object({}),
    output: returns<Page<Job>>(),
    permission: 'console.use',
  }),
  /** Cancels a job or a query by its call's id. False means that it had already ended. */
  'jobs.cancel': channel({
    input: z.object({ id: z.string() }),
    output: returns<{ found: boolean }>(),
    permission: 'console.use',
  }),
};
