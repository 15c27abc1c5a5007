import { type Database, sql } from '#core/database/database.ts';
import type { ProfileEvent } from '#shared/audience/profile.ts';
import { isoTime } from '#shared/audience/time.ts';
import type { Page } from '#shared/channels/channel.ts';

interface EventRow extends Omit<ProfileEvent, 'EventTime' | 'Payload'> {
  EventTime: number;
  Payload: string | null;
}

/** One profile's events, newest first. */
export function readTimeline(db: Database, profileId: number, skip: number, top: number): Page<ProfileEvent> {
  const rows = sql<EventRow>(
    db,
    `SELECT e.id AS EventId, device AS DeviceId, event_types.name AS EventType, time AS EventTime,
       value AS Value, page_uri AS PageUri, page_title AS PageTitle, payload AS Payload
     FROM events AS e JOIN event_types ON event_types.id = e.type_id
     WHERE profile_id = ? ORDER BY time DESC, e.id DESC LIMIT ? OFFSET ?`,
  ).all(profileId, top, skip);
  return {
    items: rows.map((row) => ({
      ...row,
      EventTime: isoTime(row.EventTime),
      Payload: row.Payload && JSON.parse(row.Payload),
    })),
    total: sql<number>(db, 'SELECT count(*) FROM events WHERE profile_id = ?').pluck().get(profileId) ?? 0,
  };
}
