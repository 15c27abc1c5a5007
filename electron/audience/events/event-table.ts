import { type Database, sql } from '#core/database/database.ts';
import type { Info } from '#shared/audience/profile.ts';
import type { JsonObject } from '#shared/json.ts';
import { PayloadFields } from '../fields/payload-fields.ts';
import { fingerprintOf } from './fingerprint.ts';

export interface NewEvent {
  type: string;
  time: number;
  device: string;
  value?: string;
  pageUri?: string;
  pageTitle?: string;
  payload?: JsonObject;
  /** The source's own id. The same one from the same device is the same event. */
  trackId?: string;
  remoteAddress?: string;
  countryCode?: string;
  user?: { name: string | null; email?: string; info?: Info };
}

/** In the API, an event without a track id goes by this and its row's id. */
export const STAND_IN = 'event-';

const INSERT = `INSERT INTO events (profile_id, time, type_id, device, value, page_uri, page_title, payload,
    fingerprint, track_id, remote_address, country_code, user_name, user_email, user_info)
  VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`;

/** Adds events, for the length of one transaction: the ids of new types do not outlive a rollback. */
export class EventTable {
  readonly #db: Database;
  readonly #payloadFields: PayloadFields;
  readonly #typeIds = new Map<string, number>();

  constructor(db: Database, importId = 0) {
    this.#db = db;
    this.#payloadFields = new PayloadFields(db, importId);
  }

  /** Answers with the event's id. */
  add(profileId: number, event: NewEvent): number {
    const { payload, user } = event;
    const typeId = this.#typeId(event.type);
    this.#payloadFields.note(typeId, payload);
    const { lastInsertRowid } = sql(this.#db, INSERT).run(
      profileId,
      event.time,
      typeId,
      event.device,
      event.value,
      event.pageUri,
      event.pageTitle,
      payload && JSON.stringify(payload),
      fingerprintOf(event),
      event.trackId,
      event.remoteAddress,
      event.countryCode,
      user?.name,
      user?.email,
      user?.info && JSON.stringify(user.info),
    );
    return Number(lastInsertRowid);
  }

  /** The profile in this scope that has the event with this track id already. */
  ownerOfTracked(trackId: string, device: string, scopeId: number): number | undefined {
    return sql<number>(
      this.#db,
      `SELECT profile_id FROM events JOIN profiles ON profiles.id = profile_id
       WHERE track_id = ? AND device = ? AND scope_id = ?`,
    )
      .pluck()
      .get(trackId, device, scopeId);
  }

  /** The same for an event that has no track id, and comes back with the one that the API gave it. */
  ownerOfStandIn({ trackId, device, time }: NewEvent, scopeId: number): number | undefined {
    if (!trackId?.startsWith(STAND_IN)) return undefined;
    return sql<number>(
      this.#db,
      `SELECT profile_id FROM events JOIN profiles ON profiles.id = profile_id
       WHERE events.id = ? AND track_id IS NULL AND device = ? AND time = ? AND scope_id = ?`,
    )
      .pluck()
      .get(trackId.slice(STAND_IN.length), device, time, scopeId);
  }

  #typeId(name: string): number {
    const id =
      this.#typeIds.get(name) ??
      sql<{ id: number }>(this.#db, 'SELECT id FROM event_types WHERE name = ?').get(name)?.id ??
      Number(sql(this.#db, 'INSERT INTO event_types (name) VALUES (?)').run(name).lastInsertRowid);
    this.#typeIds.set(name, id);
    return id;
  }
}

/** `which` is fixed SQL that follows WHERE. A type goes with its last event. Answers with whose each one was. */
export function deleteEvents(
  db: Database,
  which: string,
  values: object,
): { count: number; owners: number[] } {
  const groups = sql<{ owners: string; type: number }>(
    db,
    `SELECT type_id AS type, json_group_array(DISTINCT profile_id) AS owners FROM events WHERE ${which} GROUP BY type_id`,
  ).all(values);
  const { changes } = sql(db, `DELETE FROM events WHERE ${which}`).run(values);
  for (const { type } of groups) {
    if (sql(db, 'SELECT 1 FROM events WHERE type_id = ?').get(type)) continue;
    sql(db, 'DELETE FROM payload_fields WHERE event_type_id = ?').run(type);
    sql(db, 'DELETE FROM event_types WHERE id = ?').run(type);
  }
  return {
    count: changes,
    owners: [...new Set(groups.flatMap(({ owners }): number[] => JSON.parse(owners)))],
  };
}
