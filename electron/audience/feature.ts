import { randomUUID } from 'node:crypto';
import { sql } from '#core/database/database.ts';
import type { Feature } from '#core/feature.ts';
import type { Workspace } from '#core/workspace.ts';
import { CONDITION_LIMITS } from '#shared/audience/condition-schema.ts';
import type { CountedSegment, Segment } from '#shared/audience/segment.ts';
import type { audienceChannels } from '#shared/channels/audience.ts';
import { pageOf } from '#shared/channels/channel.ts';
import { audienceResolvers, segmentContext } from './context.ts';
import { readTimeline } from './events/timeline.ts';
import { readCatalogue } from './fields/payload-fields.ts';
import { importProfiles } from './import/import-profiles.ts';
import { getProfile, profileIdOf, readProfiles } from './profiles/read-profiles.ts';
import { createAsk } from './query/ask.ts';
import type { QueryEngine } from './query/engine.ts';
import { expandSegments } from './query/expand.ts';
import { countFacets } from './query/facets.ts';
import {
  changeSegment,
  createSegment,
  getSegment,
  listSegments,
  segmentByNameOrId,
} from './segments/segments.ts';

export function createAudienceFeature({ audience: db }: Workspace): Feature<typeof audienceChannels> {
  const ask = createAsk(db);

  return {
    handlers: {
      'profiles.import': ({ files, ...options }, call) =>
        importProfiles(db, files.map(call.openFile), options, call),

      'profiles.query': ({ condition, asOf, ...page }, call) =>
        ask(call, asOf, (engine) => ({
          items: readProfiles(db, engine.ids(condition, page)),
          total: engine.count(condition),
        })),

      'profiles.get': ({ ProfileId }) => getProfile(db, ProfileId),

      'profiles.facets': ({ filter, within, asOf }, call) =>
        ask(call, asOf, (engine) => pageOf([countFacets(engine, filter, within)])),

      'profiles.fields': () => pageOf([readCatalogue(db)]),

      'profiles.values': ({ condition, asOf, ...request }, call) =>
        ask(call, asOf, (engine) => pageOf(engine.profileValues(condition, request))),

      'events.values': ({ type, ...request }, call) =>
        ask(call, undefined, (engine) => pageOf(engine.eventValues(type, request))),

      'events.timeline': ({ ProfileId, skip, top }, call) =>
        ask(call, undefined, () => readTimeline(db, profileIdOf(db, ProfileId), skip, top)),

      'segments.list': (wanted, call) =>
        ask(call, undefined, (engine) =>
          pageOf(listSegments(db, wanted).map((each) => counted(engine, each))),
        ),

      'segments.get': ({ SegmentId }, call) =>
        ask(call, undefined, (engine) => counted(engine, getSegment(db, SegmentId))),

      'segments.find': ({ name }) => segmentByNameOrId(db, name),

      'segments.create': ({ Name: name, Description, Condition: condition }, { caller, now }) => {
        // Refuses what could not be counted later: an unknown segment, or too many within each other.
        expandSegments(condition, (id) => getSegment(db, id).Condition, CONDITION_LIMITS);
        const description = Description || null;
        return createSegment(
          db,
          { guid: randomUUID(), name, description, manager: caller.name, condition },
          now,
        );
      },

      'segments.save': ({ SegmentId, ...changes }, { now, announce }) => {
        const segment = changeSegment(db, SegmentId, changes, now);
        const { uri, ...fields } = segmentContext(segment);
        announce({ store: 'epi.shell.context', op: 'patch', id: uri, fields });
        return segment;
      },
    },

    contextResolvers: ({ caller }) =>
      caller.permissions.includes('audience.read') ? audienceResolvers(db) : [],

    counts: () =>
      sql<{ profiles: number; events: number; segments: number }>(
        db,
        `SELECT (SELECT count(*) FROM profiles) AS profiles, (SELECT count(*) FROM events) AS events,
           (SELECT count(*) FROM segments WHERE NOT archived) AS segments`,
      ).get() ?? {},
  };
}

function counted(engine: QueryEngine, segment: Segment): CountedSegment {
  return { ...segment, MatchingProfiles: engine.count(segment.Condition) };
}
