import { type Database, sql } from '#core/database/database.ts';
import type { TrackEvent } from '#shared/audience/api/event.ts';
import type { ListQuery } from '#shared/audience/api/list.ts';
import type { FieldRule } from '#shared/audience/condition.ts';
import type { Page } from '#shared/channels/channel.ts';
import { CodedError } from '#shared/errors.ts';
import { readEventFilter, readEventOrder } from '#shared/odata/read.ts';
import { recountVisits } from '../events/activity.ts';
import { deleteEvents, STAND_IN } from '../events/event-table.ts';
import { readEvents } from '../events/timeline.ts';
import { type Author, liveJournal } from '../history/journal.ts';
import { spellingsOfDevice } from '../query/sql/conditions.ts';
import { eventField, type FieldSql } from '../query/sql/fields.ts';
import { anyOf, compileTree, q, type Sql } from '../query/sql/fragment.ts';
import { whileWanted } from '../query/sql/functions.ts';
import { among, compileFieldTest } from '../query/sql/value-tests.ts';
import type { SqlEngine } from '../query/sql-engine.ts';
import { selectPage } from './select-page.ts';

const OWN_FIELDS = new Map<string, FieldSql>([
  ['TrackId', { value: q`coalesce(e.track_id, ${STAND_IN} || e.id)` }],
  [
    'Scope',
    {
      value: q`(SELECT s.name FROM profiles AS p JOIN scopes AS s ON s.id = p.scope_id WHERE p.id = e.profile_id)`,
    },
  ],
]);

const fieldOf = (path: string): FieldSql => OWN_FIELDS.get(path) ?? eventField(path);

/** In the order of arrival by default, so that paging is not upset by new events. */
export function listEvents(
  db: Database,
  engine: SqlEngine,
  { $filter, $orderBy, ...paging }: ListQuery,
): Page<TrackEvent> {
  const test = compileTree(
    readEventFilter($filter),
    (rule) => compileByIndex(rule) ?? compileFieldTest(fieldOf(rule.field), rule.test, engine.vantage.now),
  );
  const matches = q`events AS e WHERE ${whileWanted(q`e.id`, test)}`;
  const order = readEventOrder($orderBy);
  const { items: ids, total } = selectPage(engine, { id: q`e.id`, matches, order, fieldOf }, paging);
  const items = readEvents(db, ids).map(({ EventId, TrackId, ...event }) => ({
    TrackId: TrackId ?? STAND_IN + EventId,
    ...event,
  }));
  return { items, total };
}

function compileByIndex({ field, test }: FieldRule): Sql | null {
  if (test.op !== 'is') return null;
  const texts = test.values.map(String);
  if (field === 'DeviceId') return anyOf(among(q`e.device`, texts.flatMap(spellingsOfDevice)));
  // The index knows the case of ASCII letters only, so an email with others is looked for without it.
  const isPlainEmail = field === 'User.Email' && texts.every((text) => /^[ -~]*$/.test(text));
  if (!isPlainEmail) return null;
  // In a subquery, since SQLite uses no index for an OR that has a collation in it.
  return q`e.id IN (SELECT id FROM events WHERE ${anyOf(among(q`user_email COLLATE NOCASE`, texts))})`;
}

/** Track ids are the sender's own, and two devices may use the same. */
export function removeEvent(
  db: Database,
  { scope, id, deviceId }: { scope: string; id: string; deviceId?: string },
  author: Author,
): void {
  const number = id.startsWith(STAND_IN) ? Number(id.slice(STAND_IN.length)) : null;
  const [found, other] = sql<number>(
    db,
    `SELECT e.id FROM events AS e CROSS JOIN profiles AS p ON p.id = e.profile_id
     WHERE (track_id = @id OR (e.id = @number AND track_id IS NULL)) AND device = coalesce(@deviceId, device)
       AND p.scope_id = (SELECT id FROM scopes WHERE name = @scope) LIMIT 2`,
  )
    .pluck()
    .all({ scope, id, number, deviceId });
  if (found === undefined) throw new CodedError('not-found', `The scope ${scope} has no event ${id}.`);
  if (other !== undefined)
    throw new CodedError('conflict', `Several devices have an event ${id}. Name one with ?deviceId=.`);

  for (const owner of deleteEvents(db, 'id = @found', { found }).owners) {
    liveJournal(db, 'removal', author).willChange(owner);
    recountVisits(db, owner);
  }
}
