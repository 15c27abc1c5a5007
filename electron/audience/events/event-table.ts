import { type Database, sql } from '#core/database/database.ts';
import type { JsonObject } from '#shared/json.ts';
import { PayloadFields } from '../fields/payload-fields.ts';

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
}

/** Adds events, for the length of one transaction: the ids of new types do not outlive a rollback. */
export class EventTable {
  readonly #db: Database;
  readonly #payloadFields: PayloadFields;
  readonly #typeIds = new Map<string, number>();

  constructor(db: Database) {
    this.#db = db;
    this.#payloadFields = new PayloadFields(db);
  }

  add(profileId: number, { type, time, device, value, pageUri, pageTitle, payload }: NewEvent): void {
    const typeId = this.#typeId(type);
    this.#payloadFields.note(typeId, payload);
    sql(
      this.#db,
      `INSERT INTO events (profile_id, time, type_id, device, value, page_uri, page_title, payload)
       VALUES (?, ?, ?, ?, ?, ?, ?, ?)`,
    ).run(profileId, time, typeId, device, value, pageUri, pageTitle, payload && JSON.stringify(payload));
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
