import { type Database, sql } from '#core/database/database.ts';
import type { ProfileEvent } from '#shared/audience/profile.ts';
import { isoTime } from '#shared/audience/time.ts';
import type { Page } from '#shared/channels/channel.ts';

interface EventRow extends Omit<ProfileEvent, 'EventTime' | 'Payload' | 'User'> {
  EventTime: number;
  Payload: string | null;
  name: string | null;
  email: string | null;
  info: string | null;
}

const SELECT = `SELECT e.id AS EventId, track_id AS TrackId, scopes.name AS Scope, device AS DeviceId,
    event_types.name AS EventType, time AS EventTime, value AS Value, page_uri AS PageUri,
    page_title AS PageTitle, remote_address AS RemoteAddress, country_code AS CountryCode,
    e.payload AS Payload, user_name AS name, user_email AS email, user_info AS info
  FROM events AS e
  JOIN event_types ON event_types.id = e.type_id
  JOIN profiles AS p ON p.id = e.profile_id
  JOIN scopes ON scopes.id = p.scope_id`;

const NEWEST_FIRST = `${SELECT} WHERE profile_id = ? ORDER BY time DESC, e.id DESC LIMIT ? OFFSET ?`;

/** One profile's events, newest first. */
export function readTimeline(db: Database, profileId: number, skip: number, top: number): Page<ProfileEvent> {
  return {
    items: sql<EventRow>(db, NEWEST_FIRST).all(profileId, top, skip).map(toEvent),
    total: sql<number>(db, 'SELECT count(*) FROM events WHERE profile_id = ?').pluck().get(profileId) ?? 0,
  };
}

export function* allEventsOf(db: Database, profileId: number): Generator<ProfileEvent> {
  for (const row of sql<EventRow>(db, NEWEST_FIRST).iterate(profileId, -1, 0)) yield toEvent(row);
}

/** In the order of the ids. */
export function readEvents(db: Database, ids: number[]): ProfileEvent[] {
  const rows = sql<EventRow>(db, `${SELECT} WHERE e.id IN (SELECT value FROM json_each(?))`);
  const byId = new Map(rows.all(JSON.stringify(ids)).map((row) => [row.EventId, toEvent(row)]));
  return ids.flatMap((id) => byId.get(id) ?? []);
}

function toEvent({ name, email, info, ...row }: EventRow): ProfileEvent {
  return {
    ...row,
    EventTime: isoTime(row.EventTime),
    Payload: row.Payload && JSON.parse(row.Payload),
    User:
      name || email || info ? { Name: name, Email: email, ...(info && { Info: JSON.parse(info) }) } : null,
  };
}
