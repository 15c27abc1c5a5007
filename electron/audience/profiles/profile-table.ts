import { randomUUID } from 'node:crypto';
import { type Database, sql } from '#core/database/database.ts';
import { PayloadFields } from '../fields/payload-fields.ts';
import { derivedColumns, overlay, type ProfileFields } from './fields.ts';

interface FieldsRow extends Omit<ProfileFields, 'info' | 'payload'> {
  info: string;
  payload: string | null;
}

const WRITTEN_COLUMNS = `updated_at, first_seen, last_seen, visits, name, manager, info, payload,
  contact_flags, country_key, search_text, name_key, email_key`;
const WRITTEN_VALUES = WRITTEN_COLUMNS.replace(/\w+/g, '?');
const INSERT = `INSERT INTO profiles (scope_id, guid, row_key, ${WRITTEN_COLUMNS}) VALUES (?, ?, ?, ${WRITTEN_VALUES})`;
const UPDATE = `UPDATE profiles SET (${WRITTEN_COLUMNS}) = (${WRITTEN_VALUES}) WHERE id = ?`;

/**
 * The profiles and devices of one scope, for the length of one transaction. Nothing else writes to
 * those tables, so this is the one place that keeps derived data in step with a change.
 */
export class ProfileTable {
  readonly #db: Database;
  readonly #payloadFields: PayloadFields;
  readonly #scopeId: number;
  readonly #now: number;
  readonly #nextGuid: () => string;

  constructor(db: Database, scopeId: number, now: Date, nextGuid = ascendingGuids(now)) {
    this.#db = db;
    this.#payloadFields = new PayloadFields(db);
    this.#scopeId = scopeId;
    this.#now = now.getTime();
    this.#nextGuid = nextGuid;
  }

  /** Every profile created from now on, in any scope, has a higher id. */
  highestId(): number {
    return sql<{ id: number | null }>(this.#db, 'SELECT max(id) AS id FROM profiles').get()?.id ?? 0;
  }

  idByEmail(emailKey: string): number | undefined {
    return this.#findId('SELECT id FROM profiles WHERE email_key = ? AND scope_id = ?', emailKey);
  }

  idByDevice(device: string): number | undefined {
    return this.#findId('SELECT profile_id FROM devices WHERE device = ? AND scope_id = ?', device);
  }

  idByRowKey(rowKey: string): number | undefined {
    return this.#findId('SELECT id FROM profiles WHERE row_key = ? AND scope_id = ?', rowKey);
  }

  read(id: number): ProfileFields {
    const row = sql<FieldsRow>(
      this.#db,
      `SELECT name, manager, first_seen AS firstSeen, last_seen AS lastSeen, visits, info, payload
       FROM profiles WHERE id = ?`,
    ).get(id);
    if (!row) throw new Error(`There is no profile ${id}.`);
    return { ...row, info: JSON.parse(row.info), payload: row.payload && JSON.parse(row.payload) };
  }

  create(fields: ProfileFields, rowKey: string | null = null): number {
    this.#payloadFields.note(0, fields.payload);
    const values = [this.#scopeId, this.#nextGuid(), rowKey, this.#now, ...storedColumns(fields)];
    return Number(sql(this.#db, INSERT).run(values, derivedColumns(fields)).lastInsertRowid);
  }

  /** Writes nothing, and so keeps the update time, if nothing differs. */
  update(id: number, before: ProfileFields, after: ProfileFields): void {
    const [was, is] = [storedColumns(before), storedColumns(after)];
    if (is.every((value, index) => value === was[index])) return;
    this.#payloadFields.note(0, after.payload);
    sql(this.#db, UPDATE).run(this.#now, is, derivedColumns(after), id);
  }

  addDevice(id: number, device: string): void {
    sql(this.#db, 'INSERT INTO devices (scope_id, device, profile_id) VALUES (?, ?, ?)').run(
      this.#scopeId,
      device,
      id,
    );
  }

  /** Makes two profiles one. Where both have a value, the survivor keeps its own. */
  merge(survivorId: number, otherId: number): void {
    const [survivor, other] = [this.read(survivorId), this.read(otherId)];
    sql(this.#db, 'UPDATE devices SET profile_id = ? WHERE profile_id = ?').run(survivorId, otherId);
    sql(this.#db, 'UPDATE events SET profile_id = ? WHERE profile_id = ?').run(survivorId, otherId);
    sql(this.#db, 'DELETE FROM profiles WHERE id = ?').run(otherId);
    const merged = { ...overlay(other, survivor), visits: (survivor.visits ?? 0) + (other.visits ?? 0) };
    sql(this.#db, UPDATE).run(this.#now, storedColumns(merged), derivedColumns(merged), survivorId);
  }

  #findId(query: string, key: string): number | undefined {
    return sql<number>(this.#db, query).pluck().get(key, this.#scopeId);
  }
}

function storedColumns(fields: ProfileFields): (string | number | null)[] {
  const { firstSeen, lastSeen, visits, name, manager, info, payload } = fields;
  return [
    firstSeen,
    lastSeen,
    visits ?? 0,
    name,
    manager,
    JSON.stringify(info),
    payload && JSON.stringify(payload),
  ];
}

/** Version 7 GUIDs: the time, a counter, then 48 random bits. In order, they only append to their index. */
function ascendingGuids(now: Date): () => string {
  const time = Math.max(0, now.getTime()).toString(16).padStart(12, '0');
  let counter = 0;
  return () => {
    const count = (counter++ % 2 ** 24).toString(16).padStart(6, '0');
    return `${time.slice(0, 8)}-${time.slice(8)}-7${count.slice(0, 3)}-8${count.slice(3)}-${randomUUID().slice(24)}`;
  };
}
