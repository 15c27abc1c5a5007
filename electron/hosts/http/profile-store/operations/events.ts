import { z } from 'zod';
import { trackEventSchema } from '#shared/audience/api/event.ts';
import { listQuerySchema } from '#shared/audience/api/list.ts';
import { envelope } from '#shared/channels/channel.ts';
import { envelopeSchema } from '../envelope.ts';
import { operation } from '../operation.ts';

export const eventOperations = [
  operation({
    id: 'listTrackEvents',
    method: 'GET',
    path: 'TrackEvents',
    permission: 'audience.read',
    summary: 'List events',
    description: 'From all scopes, in the order of arrival. Try `DeviceId eq <id>` with `EventTime DESC`.',
    query: listQuerySchema,
    response: envelopeSchema(trackEventSchema),
    answer: async ({ call, query }) => envelope(await call('api.events.list', query)),
  }),
  operation({
    id: 'deleteTrackEvent',
    method: 'DELETE',
    path: 'TrackEvents/{scope}/{id}',
    permission: 'audience.write',
    summary: 'Delete an event by its TrackId',
    query: z.object({ deviceId: z.string().optional().describe('Needed if several devices used the id.') }),
    failures: { 404: 'The scope has no such event.', 409: 'Several devices have an event with this id.' },
    answer: ({ call, params, query }) => call('api.events.remove', { ...params, ...query }),
  }),
];
