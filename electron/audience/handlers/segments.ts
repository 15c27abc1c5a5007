import type { Database } from '#core/database/database.ts';
import type { Call, Handlers } from '#core/feature.ts';
import { EVERYONE } from '#shared/audience/condition.ts';
import { type Membership, membersOf, type Segment } from '#shared/audience/segment.ts';
import { partCondition, partsOf } from '#shared/audience/segment-study.ts';
import type { segmentsChannels } from '#shared/channels/audience/segments.ts';
import { pageOf } from '#shared/channels/channel.ts';
import { isCoded } from '#shared/errors.ts';
import { segmentContext } from '../context.ts';
import { profileIdOf } from '../profiles/read-profiles.ts';
import type { Ask } from '../query/ask.ts';
import { exportProfiles } from '../segments/export/export-profiles.ts';
import { readHistory } from '../segments/history.ts';
import { selectSegments } from '../segments/lists.ts';
import { memberIds } from '../segments/member-ids.ts';
import { allSegments, getSegment, segmentByNameOrId } from '../segments/segments.ts';
import { findTraits } from '../segments/traits/traits.ts';
import { sizeOverTime } from '../segments/trend.ts';
import { changeSegment, createSegment, nameForCopy, setFavourite, storeCount } from '../segments/write.ts';

export function segmentsHandlers(db: Database, ask: Ask): Handlers<typeof segmentsChannels> {
  const counted = (segment: Segment, rehearsed: number | undefined, call: Call): Segment =>
    ask(call, undefined, (engine) => {
      // A definition may have been replaced since the rehearsal. Asking about nobody only compiles the rule.
      engine.filterIds(membersOf(segment), []);
      return storeCount(db, segment, rehearsed ?? engine.count(membersOf(segment)));
    });

  return {
    'segments.list': (wanted, { caller, now }) =>
      pageOf(selectSegments(allSegments(db), wanted, caller.name, now)),

    'segments.get': ({ SegmentId }) => getSegment(db, SegmentId),

    'segments.find': ({ name }) => segmentByNameOrId(db, name),

    'segments.count': ({ SegmentId, asOf }, call) =>
      ask(call, asOf, (engine) => pageOf([{ SegmentId, count: engine.count(membersOf({ SegmentId })) }])),

    'segments.ofProfile': ({ ProfileId, asOf }, call) =>
      ask(call, asOf, (engine) => {
        const ids = [profileIdOf(db, ProfileId)];
        function membership(segment: Segment): Membership[] {
          try {
            return engine.filterIds(membersOf(segment), ids).map(() => segment);
          } catch (error) {
            if (!isCoded(error, 'too-large') && !isCoded(error, 'invalid-input')) throw error;
            return [{ ...segment, isUnknown: true }];
          }
        }
        return pageOf(allSegments(db).flatMap((segment) => (segment.Archived ? [] : membership(segment))));
      }),

    'segments.history': ({ SegmentId }) => pageOf(readHistory(db, getSegment(db, SegmentId).SegmentId)),

    'segments.compare': ({ ids, asOf }, call) =>
      ask(call, asOf, (engine) => {
        const parts = partsOf(ids);
        const counts = engine.countEach(
          EVERYONE,
          parts.map((part) => partCondition(ids, part.in)),
        );
        return pageOf(parts.map((part, index) => ({ ...part, count: counts[index] ?? 0 })));
      }),

    'segments.traits': ({ SegmentId, asOf }, call) =>
      ask(call, asOf, (engine) => pageOf([findTraits(db, engine, membersOf({ SegmentId }))])),

    'segments.trend'({ SegmentId, asOf }, call) {
      const members = membersOf({ SegmentId });
      const countAsOf = (day: string): number => ask(call, day, (engine) => engine.count(members));
      return pageOf([sizeOverTime(db, members, { now: call.now, asOf }, countAsOf)]);
    },

    'profiles.export': ({ condition, asOf, sort, language, ...file }, call) =>
      exportProfiles(
        db,
        () => ask(call, asOf, (engine) => memberIds(engine, condition, { sort, language })),
        file,
        call,
      ),

    'segments.rehearse': ({ Condition }, call) =>
      ask(call, undefined, (engine) => ({ MatchingProfiles: engine.count(Condition) })),

    'segments.create': ({ MatchingProfiles, ...fields }, call) =>
      counted(createSegment(db, { ...fields, Archived: false }, call), MatchingProfiles, call),

    'segments.duplicate'({ SegmentId, Name, MatchingProfiles }, call) {
      const { Description, Condition, ...original } = getSegment(db, SegmentId);
      const fields = { Description, Condition, AvailableForPersonalization: false, Archived: false };
      return counted(
        createSegment(db, { Name: Name ?? nameForCopy(db, original.Name), ...fields }, call),
        MatchingProfiles,
        call,
      );
    },

    'segments.save'({ MatchingProfiles, ...edit }, call) {
      const segment = changeSegment(db, edit, call);
      const { uri, ...fields } = segmentContext(segment);
      call.announce({ store: 'epi.shell.context', op: 'patch', id: uri, fields });
      return edit.Condition ? counted(segment, MatchingProfiles, call) : segment;
    },

    'segments.favour': ({ SegmentId, isFavourite }, { caller }) =>
      setFavourite(db, SegmentId, caller.name, isFavourite),
  };
}
