import { z } from 'zod';
import { periodSchema } from '../../audience/period.ts';
import { parametersSchema } from '../../kql/parameters.ts';
import type { KqlResult } from '../../kql/result.ts';
import { channel, returns } from '../channel.ts';
import { asOf, paging } from './common.ts';

export const kqlChannels = {
  /** Runs KQL over `Events`. A refusal's details give its `position` and `length` in the query. */
  'events.kql': channel({
    input: z.object({
      query: z.string(),
      parameters: parametersSchema.default({}),
      scope: z.string().optional(),
      period: periodSchema.default({}),
      asOf,
      ...paging,
    }),
    output: returns<KqlResult>(),
    permission: 'audience.read',
    runs: 'query',
  }),
};
