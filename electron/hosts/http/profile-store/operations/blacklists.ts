import { z } from 'zod';
import { listQuerySchema } from '#shared/audience/api/list.ts';
import { sentScopeSchema } from '#shared/audience/api/values.ts';
import type { BlacklistEntry } from '#shared/audience/profile.ts';
import { envelope } from '#shared/channels/channel.ts';
import { envelopeSchema } from '../envelope.ts';
import { operation } from '../operation.ts';

const entrySchema = z
  .object({
    BlacklistId: z.string(),
    Email: z.string(),
    Scope: z.string().nullable().describe('Null stands for every scope.'),
  })
  .meta({ id: 'BlacklistEntry' });

const NOT_FOUND = { 404: 'There is no such entry.' };

/** Who added it, and when, is for the console. */
function shown(entry: BlacklistEntry | undefined): z.output<typeof entrySchema> {
  return entrySchema.parse(entry);
}

export const blacklistOperations = [
  operation({
    id: 'listBlacklist',
    method: 'GET',
    path: 'Blacklists',
    permission: 'audience.read',
    summary: 'List the blacklisted emails',
    query: listQuerySchema,
    response: envelopeSchema(entrySchema),
    async answer({ call, query }) {
      const { items, total } = await call('api.blacklist.list', query);
      return envelope({ items: items.map(shown), total });
    },
  }),
  operation({
    id: 'addToBlacklist',
    method: 'POST',
    path: 'Blacklists',
    permission: 'audience.write',
    summary: 'Blacklist an email',
    description:
      "Erases at once the profiles and events with that email, and all events from those profiles' devices. Later ones are not stored.",
    body: z
      .object({ Email: z.string(), Scope: sentScopeSchema.optional() })
      .meta({ examples: [{ Email: 'gone@fjallvind.example' }] }),
    response: entrySchema,
    status: 201,
    async answer({ call, body }) {
      const { entries } = await call('blacklist.add', { emails: [body.Email], scope: body.Scope || null });
      return shown(entries[0]);
    },
  }),
  operation({
    id: 'getBlacklistEntry',
    method: 'GET',
    path: 'Blacklists/{id}',
    permission: 'audience.read',
    summary: 'Get an entry',
    response: entrySchema,
    failures: NOT_FOUND,
    answer: async ({ call, params }) => shown(await call('api.blacklist.get', params)),
  }),
  operation({
    id: 'removeFromBlacklist',
    method: 'DELETE',
    path: 'Blacklists/{id}',
    permission: 'audience.write',
    summary: 'Take an email off the blacklist',
    description: 'What was erased does not come back.',
    failures: NOT_FOUND,
    answer: async ({ call, params }) => call('blacklist.remove', await call('api.blacklist.get', params)),
  }),
];
