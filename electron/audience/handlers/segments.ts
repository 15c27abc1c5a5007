import { randomUUID } from 'node:crypto';
import type { Database } from '#core/database/database.ts';
import type { Handlers } from '#core/feature.ts';
import { CONDITION_LIMITS } from '#shared/audience/condition-schema.ts';
import type { CountedSegment, Segment } from '#shared/audience/segment.ts';
import type { segmentsChannels } from '#shared/channels/audience/segments.ts';
import { pageOf } from '#shared/channels/channel.ts';
import { segmentContext } from '../context.ts';
import type { Ask } from '../query/ask.ts';
import type { QueryEngine } from '../query/engine.ts';
import { expandSegments } from '../query/expand.ts';
import {
  changeSegment,
  createSegment,
  getSegment,
  listSegments,
  segmentByNameOrId,
} from '../segments/segments.ts';

export function segmentsHandlers(db: Database, ask: Ask): Handlers<typeof segmentsChannels> {
  return {
    'segments.list': (wanted, call) =>
      ask(call, undefined, (engine) => pageOf(listSegments(db, wanted).map((each) => counted(engine, each)))),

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
  };
}

function counted(engine: QueryEngine, segment: Segment): CountedSegment {
  return { ...segment, MatchingProfiles: engine.count(segment.Condition) };
}
