import { z } from 'zod';
import { listQuerySchema } from '#shared/audience/api/list.ts';
import { profileSchema } from '#shared/audience/api/profile.ts';
import {
  type ApiSegment,
  apiSegmentSchema,
  MAX_RESULT_WINDOW,
  type SentSegment,
  segmentPreviewSchema,
  sentSegmentSchema,
} from '#shared/audience/api/segment.ts';
import { envelope, pageOf } from '#shared/channels/channel.ts';
import type { CallChannel } from '#shared/channels/index.ts';
import { envelopeSchema } from '../envelope.ts';
import { type Operation, operation } from '../operation.ts';

const NOT_FOUND = { 404: 'There is no such segment.' };

async function save(call: CallChannel, segment: SentSegment, SegmentId?: string): Promise<ApiSegment> {
  const counted = await call('api.segments.rehearse', { SegmentId, segment });
  return call('api.segments.save', { SegmentId, segment, ...counted });
}

/** The vendor's page does not show the body, so a bare list is taken as well as one under any of these names. */
function matchOperation(by: 'id' | 'email', what: string, names: [string, ...string[]]): Operation {
  const expected = `Send a list of up to ${MAX_RESULT_WINDOW} ${what}s, bare or as {"${names[0]}": […]}.`;
  const key = z.string().max(1000);
  const list = z.array(key).max(MAX_RESULT_WINDOW, expected);
  const named = z
    .object(Object.fromEntries(names.map((name) => [name, z.union([list, key]).optional()])))
    .refine((body) => Object.keys(body).length > 0, expected);
  const noun = by === 'id' ? 'ProfileId' : 'Email';
  return operation({
    id: `matchSegmentBy${noun}`,
    method: 'POST',
    path: `Segments/{id}/matchby${noun.toLowerCase()}`,
    permission: 'audience.read',
    summary: `Ask by ${what} who is in a segment`,
    description: `Answers with the profiles that are members, in the order asked. An unknown ${what} is left out.`,
    body: z.union([list, key, named], expected),
    response: envelopeSchema(profileSchema),
    failures: NOT_FOUND,
    async answer({ call, params, body }) {
      const keys = (typeof body === 'string' ? [body] : Object.values(body)).flatMap((each) => each ?? []);
      const match = (ifQuick: boolean) =>
        call('api.segments.match', { SegmentId: params.id, by, keys, ifQuick });
      return envelope((await match(true)) ?? (await match(false)) ?? pageOf([]));
    },
  });
}

export const segmentOperations = [
  operation({
    id: 'listSegments',
    method: 'GET',
    path: 'Segments',
    permission: 'audience.read',
    summary: 'List segments',
    description: 'By name, archived ones too. `MatchingProfiles` is from when each was last saved.',
    query: listQuerySchema,
    response: envelopeSchema(apiSegmentSchema),
    answer: async ({ call, query }) => envelope(await call('api.segments.list', query)),
  }),
  operation({
    id: 'createSegment',
    method: 'POST',
    path: 'Segments',
    permission: 'audience.write',
    summary: 'Create a segment',
    description: 'A segment can be archived, but never deleted.',
    body: sentSegmentSchema,
    response: apiSegmentSchema,
    status: 201,
    answer: ({ call, body }) => save(call, body),
  }),
  operation({
    id: 'previewSegment',
    method: 'POST',
    path: 'Segments/preview',
    permission: 'audience.read',
    summary: 'List the profiles that a rule selects, without saving it',
    body: segmentPreviewSchema,
    response: envelopeSchema(profileSchema),
    answer: async ({ call, body }) => envelope(await call('api.segments.preview', body)),
  }),
  operation({
    id: 'getSegment',
    method: 'GET',
    path: 'Segments/{id}',
    permission: 'audience.read',
    summary: 'Get a segment, with its number of profiles now',
    response: apiSegmentSchema,
    failures: NOT_FOUND,
    answer: ({ call, params }) => call('api.segments.get', { SegmentId: params.id }),
  }),
  operation({
    id: 'replaceSegment',
    method: 'PUT',
    path: 'Segments/{id}',
    permission: 'audience.write',
    summary: 'Replace a segment, or create one with an id of your own',
    description: 'A field that is left out is emptied.',
    body: sentSegmentSchema,
    response: apiSegmentSchema,
    failures: { 400: 'The request is not valid, or the segment was made in the console.' },
    answer: ({ call, params, body }) => save(call, body, params.id),
  }),
  matchOperation('id', 'profile id', ['ProfileIds', 'ProfileId', 'Ids', 'Items']),
  matchOperation('email', 'email', ['Emails', 'Email', 'Items']),
];
