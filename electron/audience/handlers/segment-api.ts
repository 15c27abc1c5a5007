import type { Database } from '#core/database/database.ts';
import type { Handlers } from '#core/feature.ts';
import { toApiSegment } from '#shared/audience/api/segment.ts';
import { membersOf } from '#shared/audience/segment.ts';
import type { segmentApiChannels } from '#shared/channels/audience/segment-api.ts';
import { pageOf } from '#shared/channels/channel.ts';
import type { FieldKinds } from '#shared/odata/field-rules.ts';
import { readProfileOrder } from '#shared/odata/read.ts';
import { listProfiles } from '../api/list-profiles.ts';
import { listRecords } from '../api/list-records.ts';
import { idsOfKeys, unlessSlow } from '../api/match.ts';
import { planSegment, readApiRule, saveSegment } from '../api/segments.ts';
import { segmentContext } from '../context.ts';
import { allDefinitions } from '../definitions/definitions.ts';
import { readProfiles } from '../profiles/read-profiles.ts';
import type { Ask } from '../query/ask.ts';
import { allSegments, getSegment } from '../segments/segments.ts';

const RECORD_FIELDS: FieldKinds = {
  Name: 'text',
  Description: 'text',
  CreatedDate: 'date',
  ModifiedDate: 'date',
};

const SEGMENT_FIELDS: FieldKinds = {
  SegmentId: 'text',
  ...RECORD_FIELDS,
  Scope: 'text',
  SegmentManager: 'text',
  ProfileQuery: 'text',
  MatchingProfiles: 'number',
  AvailableForPersonalization: 'boolean',
  Archived: 'boolean',
  FavoredBy: 'text',
};

const DEFINITION_FIELDS: FieldKinds = {
  Id: 'text',
  ...RECORD_FIELDS,
  Type: 'text',
  Query: 'text',
  Category: 'text',
  Shared: 'boolean',
  Products: 'text',
};

export function segmentApiHandlers(db: Database, ask: Ask): Handlers<typeof segmentApiChannels> {
  return {
    'api.definitions.list': (query, call) =>
      ask(call, undefined, (engine) => listRecords(engine, allDefinitions(db), DEFINITION_FIELDS, query)),

    'api.segments.list': (query, call) =>
      ask(call, undefined, (engine) =>
        listRecords(engine, allSegments(db).map(toApiSegment), SEGMENT_FIELDS, query),
      ),

    'api.segments.get': ({ SegmentId }, call) =>
      ask(call, undefined, (engine) => {
        const segment = getSegment(db, SegmentId);
        return toApiSegment({ ...segment, MatchingProfiles: engine.count(segment.Condition) });
      }),

    'api.segments.preview': ({ Take, Skip, SortOption, ...rule }, call) =>
      ask(call, undefined, (engine) => {
        const order = SortOption.flatMap(({ SortField, SortOrder }) =>
          readProfileOrder(`${SortField} ${SortOrder}`),
        );
        return listProfiles(db, engine, readApiRule(db, rule).Condition, order, { $skip: Skip, $top: Take });
      }),

    'api.segments.match'({ SegmentId, by, keys, ifQuick }, call) {
      const match = (throwIfCancelled: () => void) =>
        ask({ now: call.now, throwIfCancelled }, undefined, (engine) =>
          pageOf(readProfiles(db, engine.filterIds(membersOf({ SegmentId }), idsOfKeys(db, by, keys)))),
        );
      return ifQuick ? unlessSlow(match) : match(call.throwIfCancelled);
    },

    'api.segments.rehearse': ({ SegmentId, segment }, call) =>
      ask(call, undefined, (engine) => ({
        MatchingProfiles: engine.count(planSegment(db, segment, SegmentId).Condition),
      })),

    'api.segments.save'({ SegmentId, segment, MatchingProfiles }, call) {
      const planned = planSegment(db, segment, SegmentId);
      // Its definition may have been replaced since the rehearsal. Asking about nobody only compiles the rule.
      ask(call, undefined, (engine) => engine.filterIds(planned.Condition, []));
      const saved = saveSegment(db, planned, MatchingProfiles, call);
      const { uri, ...fields } = segmentContext(saved);
      call.announce({ store: 'epi.shell.context', op: 'patch', id: uri, fields });
      return toApiSegment(saved);
    },
  };
}
