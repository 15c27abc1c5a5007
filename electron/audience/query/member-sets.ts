import { createHash } from 'node:crypto';
import { type Database, sql } from '#core/database/database.ts';
import { revisionOf } from '#core/database/revision.ts';
import type { Sql } from './sql/fragment.ts';

const MAX_CACHED_BYTES = 64 * 2 ** 20;

/**
 * Remembers whom a costly rule selects, as a byte per profile id, so that its count, list and facets
 * run it once between them. A query holds its resolved dates, so a new day asks a new question.
 */
export class MemberSets {
  readonly #db: Database;
  readonly #sets = new Map<string, Uint8Array>();
  #revision = -1;

  constructor(db: Database) {
    this.#db = db;
  }

  /** Call it inside a transaction. */
  of(query: Sql): Uint8Array {
    const revision = revisionOf(this.#db);
    if (revision !== this.#revision) this.#sets.clear();
    this.#revision = revision;

    const key = keyOf(query);
    const set = this.#sets.get(key) ?? this.#select(query);
    // A Map keeps insertion order, so the first keys are those least recently used.
    this.#sets.delete(key);
    for (const oldest of this.#sets.keys()) {
      if (this.#sets.size * set.length <= MAX_CACHED_BYTES) break;
      this.#sets.delete(oldest);
    }
    this.#sets.set(key, set);
    return set;
  }

  #select({ text, values }: Sql): Uint8Array {
    const highestId = sql<number | null>(this.#db, 'SELECT max(id) FROM profiles').pluck().get() ?? 0;
    const set = new Uint8Array(highestId + 1);
    // One text for all the ids crosses from SQLite several times faster than a row for each.
    const ids = this.#db
      .prepare<unknown[], string>(`WITH members (id) AS (${text}) SELECT json_group_array(id) FROM members`)
      .pluck()
      .get(values);
    for (const id of JSON.parse(ids ?? '[]')) set[id] = 1;
    return set;
  }
}

/** A value can be another set, which is far too long to spell out as JSON. */
function keyOf({ text, values }: Sql): string {
  const hash = createHash('sha256').update(text);
  for (const value of values) hash.update(value instanceof Uint8Array ? value : JSON.stringify([value]));
  return hash.digest('base64');
}
