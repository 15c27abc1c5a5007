import { type Database, sql } from '#core/database/database.ts';
import {
  EVENT_FIELDS,
  FIELD_KINDS,
  type Field,
  type FieldCatalogue,
  type FieldKind,
  MAX_PAYLOAD_DEPTH,
  PROFILE_FIELDS,
  payloadPath,
} from '#shared/audience/field.ts';
import type { Json, JsonObject } from '#shared/json.ts';

/** A payload whose keys are ids would otherwise list a field for each. Unlisted fields still work in rules. */
const MAX_LISTED_FIELDS = 5000;
const MAX_KEYS_SEEN = 10 * MAX_LISTED_FIELDS;
const ISO_DATE = /^\d{4}-\d\d-\d\d($|[T ]\d\d:\d\d)/;

/** Notes the fields of payloads as they are written, since finding them later means reading every row. */
export class PayloadFields {
  readonly #db: Database;
  /** The kinds noted so far, by key, with the keys below each. */
  readonly #noted = new Map<number, Noted>();
  readonly #importId: number;
  #room: number | undefined;
  #keysSeen = 0;

  constructor(db: Database, importId: number) {
    this.#db = db;
    this.#importId = importId;
  }

  /** `eventTypeId` is 0 for a profile's payload. */
  note(eventTypeId: number, payload: JsonObject | null | undefined): void {
    if (!payload) return;
    const noted = this.#noted.get(eventTypeId) ?? newNoted([]);
    this.#noted.set(eventTypeId, noted);
    this.#noteValue(eventTypeId, noted, payload);
  }

  #noteValue(eventTypeId: number, noted: Noted, value: Json | undefined): void {
    if (value === null || value === undefined) return;
    if (Array.isArray(value)) {
      for (const each of value) if (typeof each !== 'object') this.#noteValue(eventTypeId, noted, each);
    } else if (typeof value === 'object') {
      if (noted.keys.length === MAX_PAYLOAD_DEPTH) return;
      for (const key of Object.keys(value)) {
        let below = noted.below.get(key);
        if (!below) {
          if (!key || ++this.#keysSeen > MAX_KEYS_SEEN) continue;
          below = newNoted([...noted.keys, key]);
          noted.below.set(key, below);
        }
        this.#noteValue(eventTypeId, below, value[key]);
      }
    } else if (!noted.kinds.has(kindOf(value))) {
      noted.kinds.add(kindOf(value));
      this.#list([eventTypeId, payloadPath(noted.keys), kindOf(value)]);
    }
  }

  #list(field: [eventTypeId: number, path: string, kind: FieldKind]): void {
    const db = this.#db;
    if (
      !sql(db, 'SELECT 1 FROM payload_fields WHERE event_type_id = ? AND path = ? AND kind = ?').get(field)
    ) {
      const listed = sql<number>(
        db,
        'SELECT count(*) FROM (SELECT DISTINCT event_type_id, path, kind FROM payload_fields)',
      );
      this.#room ??= MAX_LISTED_FIELDS - (listed.pluck().get() ?? 0);
      if (--this.#room < 0) return;
    }
    sql(
      db,
      'INSERT OR IGNORE INTO payload_fields (event_type_id, path, kind, import_id) VALUES (?, ?, ?, ?)',
    ).run(field, this.#importId);
  }
}

interface Noted {
  keys: string[];
  kinds: Set<FieldKind>;
  below: Map<string, Noted>;
}

function newNoted(keys: string[]): Noted {
  return { keys, kinds: new Set(), below: new Map() };
}

function kindOf(value: string | number | boolean): FieldKind {
  if (typeof value === 'string') return ISO_DATE.test(value) ? 'date' : 'text';
  return typeof value === 'number' ? 'number' : 'boolean';
}

export function readCatalogue(db: Database): FieldCatalogue {
  const rows = sql<Field & { owner: number }>(
    db,
    'SELECT event_type_id AS owner, path, kind FROM payload_fields ORDER BY id',
  ).all();
  const byOwner = Map.groupBy(rows, ({ owner }) => owner);
  const payloadOf = (owner: number): Field[] =>
    [...Map.groupBy(byOwner.get(owner) ?? [], ({ path }) => path)].map(([path, found]) => ({
      path,
      kind: FIELD_KINDS.find((kind) => found.some((each) => each.kind === kind)) ?? 'text',
    }));
  const listed = (fields: Record<string, FieldKind>): Field[] =>
    Object.entries(fields).map(([path, kind]) => ({ path, kind }));
  const types = sql<{ id: number; name: string }>(
    db,
    'SELECT id, name FROM event_types ORDER BY name COLLATE NOCASE',
  ).all();

  return {
    id: 'fields',
    profile: [...listed(PROFILE_FIELDS), ...payloadOf(0)],
    event: listed(EVENT_FIELDS),
    eventTypes: types.map(({ id, name }) => ({ name, payload: payloadOf(id) })),
  };
}
