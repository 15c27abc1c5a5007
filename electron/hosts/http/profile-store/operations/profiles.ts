import { listQuerySchema } from '#shared/audience/api/list.ts';
import { profileSchema, sentProfileSchema } from '#shared/audience/api/profile.ts';
import { envelope } from '#shared/channels/channel.ts';
import { envelopeSchema } from '../envelope.ts';
import { operation } from '../operation.ts';

const NOT_FOUND = { 404: 'The scope has no such profile.' };
const BLACKLISTED = 'A field is not valid, or the email is on the blacklist.';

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
  operation({
    id: 'createProfile',
    method: 'POST',
    path: 'Profiles',
    permission: 'audience.write',
    summary: 'Create a profile',
    description: 'If a profile in the scope has the email already, the fields are added to that one.',
    body: sentProfileSchema,
    response: profileSchema,
    status: 201,
    failures: { 400: BLACKLISTED },
    answer: ({ call, body }) => call('api.profiles.save', { profile: body }),
  }),
  operation({
    id: 'replaceProfile',
    method: 'PUT',
    path: 'Profiles/{id}',
    permission: 'audience.write',
    summary: 'Replace a profile, or create one with an id of your own',
    description:
      'A field that is left out is emptied, except `Scope`, `DeviceIds`, `FirstSeen`, `LastSeen` and `Visits`.',
    body: sentProfileSchema,
    response: profileSchema,
    failures: {
      400: BLACKLISTED,
      409: "The profile is in another scope, or would change its email to someone else's.",
    },
    answer: ({ call, params, body }) => call('api.profiles.save', { ProfileId: params.id, profile: body }),
  }),
  operation({
    id: 'getProfile',
    method: 'GET',
    path: 'Profiles/{scope}/{id}',
    permission: 'audience.read',
    summary: 'Get a profile',
    description: 'The id of a profile that has been merged finds the one that it became.',
    response: profileSchema,
    failures: NOT_FOUND,
    answer: ({ call, params }) => call('api.profiles.get', params),
  }),
  operation({
    id: 'deleteProfile',
    method: 'DELETE',
    path: 'Profiles/{scope}/{id}',
    permission: 'audience.write',
    summary: 'Delete a profile and its events',
    failures: NOT_FOUND,
    answer: ({ call, params }) => call('api.profiles.remove', params),
  }),
];
