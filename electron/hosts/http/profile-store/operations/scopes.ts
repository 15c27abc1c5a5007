import { z } from 'zod';
import { listQuerySchema } from '#shared/audience/api/list.ts';
import { scopeNameSchema } from '#shared/audience/profile.ts';
import { envelope } from '#shared/channels/channel.ts';
import { envelopeSchema } from '../envelope.ts';
import { operation } from '../operation.ts';

const scopeSchema = z
  .object({ ScopeId: z.string(), Description: z.string().nullable() })
  .meta({ id: 'Scope' });
const Description = z.string().optional();

const NOT_FOUND = { 404: 'There is no such scope.' };
const IS_DEFAULT = { 409: 'The default scope cannot be changed.' };

export const scopeOperations = [
  operation({
    id: 'listScopes',
    method: 'GET',
    path: 'Scopes',
    permission: 'audience.read',
    summary: 'List scopes',
    query: listQuerySchema,
    response: envelopeSchema(scopeSchema),
    answer: async ({ call, query }) => envelope(await call('api.scopes.list', query)),
  }),
  operation({
    id: 'createScope',
    method: 'POST',
    path: 'Scopes',
    permission: 'audience.write',
    summary: 'Create a scope',
    description: 'One that exists gets the new description.',
    body: z
      .object({ ScopeId: scopeNameSchema, Description })
      .meta({ examples: [{ ScopeId: 'shop', Description: 'The web shop' }] }),
    response: scopeSchema,
    status: 201,
    failures: IS_DEFAULT,
    answer: ({ call, body }) => call('scopes.save', body),
  }),
  operation({
    id: 'getScope',
    method: 'GET',
    path: 'Scopes/{id}',
    permission: 'audience.read',
    summary: 'Get a scope',
    response: scopeSchema,
    failures: NOT_FOUND,
    answer: ({ call, params }) => call('api.scopes.get', params),
  }),
  operation({
    id: 'replaceScope',
    method: 'PUT',
    path: 'Scopes/{id}',
    permission: 'audience.write',
    summary: 'Create or replace a scope',
    body: z.object({ Description }),
    response: scopeSchema,
    failures: IS_DEFAULT,
    answer: ({ call, params, body }) => call('scopes.save', { ...body, ScopeId: params.id }),
  }),
  operation({
    id: 'deleteScope',
    method: 'DELETE',
    path: 'Scopes/{id}',
    permission: 'audience.write',
    summary: 'Delete an empty scope',
    failures: { ...NOT_FOUND, 409: 'It is the default scope, or it has profiles.' },
    answer: ({ call, params }) => call('api.scopes.remove', params),
  }),
];
