import { z } from 'zod';
import { definitionSchema, sentDefinitionSchema } from '#shared/audience/api/definition.ts';
import { listQuerySchema } from '#shared/audience/api/list.ts';
import { MAX_RESULT_WINDOW, resultWindow } from '#shared/audience/api/segment.ts';
import { envelope } from '#shared/channels/channel.ts';
import { envelopeSchema } from '../envelope.ts';
import { type Operation, operation } from '../operation.ts';

const NOT_FOUND = { 404: 'No definition has this id or name.' };
const BY_ID_OR_NAME = '`id` can also be its name.';

const operations = [
  operation({
    id: 'listFilterDefinitions',
    method: 'GET',
    path: 'FilterDefinitions',
    permission: 'audience.read',
    summary: 'List filter definitions',
    description: 'By name, with the built-in ones last.',
    query: listQuerySchema,
    response: envelopeSchema(definitionSchema),
    answer: async ({ call, query }) => envelope(await call('api.definitions.list', query)),
  }),
  operation({
    id: 'createFilterDefinition',
    method: 'POST',
    path: 'FilterDefinitions',
    permission: 'audience.write',
    summary: 'Create a filter definition',
    body: sentDefinitionSchema,
    response: definitionSchema,
    status: 201,
    failures: { 409: 'The name is taken.' },
    answer: ({ call, body }) => call('definitions.save', body),
  }),
  operation({
    id: 'getFilterDefinition',
    method: 'GET',
    path: 'FilterDefinitions/{id}',
    permission: 'audience.read',
    summary: 'Get a filter definition',
    description: BY_ID_OR_NAME,
    response: definitionSchema,
    failures: NOT_FOUND,
    answer: ({ call, params }) => call('definitions.get', { Id: params.id }),
  }),
  operation({
    id: 'replaceFilterDefinition',
    method: 'PUT',
    path: 'FilterDefinitions/{id}',
    permission: 'audience.write',
    summary: 'Replace a filter definition, or create one',
    description: `${BY_ID_OR_NAME} The segments that use it follow at once.`,
    body: sentDefinitionSchema,
    response: definitionSchema,
    failures: {
      409: 'It is built in, the name is taken, or a segment that uses it could no longer be counted.',
    },
    async answer({ call, params, body }) {
      const draft = { ...body, Id: params.id };
      await call('definitions.rehearse', draft);
      return call('definitions.save', draft);
    },
  }),
  operation({
    id: 'deleteFilterDefinition',
    method: 'DELETE',
    path: 'FilterDefinitions/{id}',
    permission: 'audience.write',
    summary: 'Delete a filter definition',
    description: BY_ID_OR_NAME,
    failures: { ...NOT_FOUND, 409: 'It is built in, or a segment uses it.' },
    answer: ({ call, params }) => call('definitions.remove', { Id: params.id }),
  }),
].map((each): Operation => ({ ...each, versions: ['v2.0'] }));

const inSingular = (each: Operation): Operation => ({
  ...each,
  path: each.path.replace('FilterDefinitions', 'FilterDefinition'),
  isAlias: true,
});

const previewEvents = operation({
  id: 'previewTrackEvents',
  method: 'POST',
  path: 'TrackEvents/preview',
  versions: ['v2.0'],
  permission: 'audience.read',
  summary: 'Run KQL over the events',
  body: z.object({
    Query: z.string().describe('Such as `Events | take 10`.'),
    Scope: z.string().trim().optional().describe('Left out, all scopes. One that does not exist is empty.'),
    Take: resultWindow.Take.default(MAX_RESULT_WINDOW),
    Skip: resultWindow.Skip,
  }),
  response: envelopeSchema(z.record(z.string(), z.unknown())),
  answer: async ({ call, body: { Query, Scope, Take, Skip } }) =>
    envelope(await call('events.kql', { query: Query, scope: Scope || undefined, top: Take, skip: Skip })),
});

export const definitionOperations = [...operations, ...operations.map(inSingular), previewEvents];
