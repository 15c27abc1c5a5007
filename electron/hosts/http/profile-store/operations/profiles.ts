import { listQuerySchema } from '#shared/audience/api/list.ts';
import { profileSchema } from '#shared/audience/api/profile.ts';
import { envelope, envelopeSchema } from '../envelope.ts';
import { operation } from '../operation.ts';

export const profileOperations = [
  operation({
    id: 'listProfiles',
    method: 'GET',
    path: 'Profiles',
    permission: 'audience.read',
    summary: 'List profiles',
    description: 'From all scopes, oldest first. Try `DeviceIds eq <id>` or `Info.Email eq <email>`.',
    query: listQuerySchema,
    response: envelopeSchema(profileSchema),
    answer: async ({ call, query }) => envelope(await call('api.profiles.list', query)),
  }),
];
