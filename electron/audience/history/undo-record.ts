import { deflateSync } from 'node:zlib';
import { type Database, sql } from '#core/database/database.ts';
import type { ImportCounts, ImportKind } from '#shared/audience/history.ts';
import { type Author, highestId, type Journal } from './journal.ts';
import { PROFILE_COLUMNS } from './schema.ts';

const [REACHED, COPIED, RELIED_ON] = [1, 2, 4];

const COPY_PROFILE = `INSERT INTO undo_profiles (import_id, devices, ${PROFILE_COLUMNS})
  SELECT ?, (SELECT json_group_array(device) FROM devices WHERE profile_id = p.id), ${PROFILE_COLUMNS}
  FROM profiles AS p WHERE id = ?`;

/** An import's entry in the history, and all that undoing it takes. A new profile or event costs nothing here. */
export class UndoRecord implements Journal {
  readonly importId: number;
  readonly #db: Database;
  readonly #eventsBefore: number;
  /** Flags by id, for the profiles that were there before. */
  readonly #earlier: Uint8Array;

  constructor(db: Database, kind: ImportKind, scope: string, { caller, now }: Author) {
    const profilesBefore = highestId(db, 'profiles');
    this.#db = db;
    this.#eventsBefore = highestId(db, 'events');
    this.#earlier = new Uint8Array(profilesBefore + 1);
    const { lastInsertRowid } = sql(
      db,
      `INSERT INTO imports (kind, scope, imported_by, imported_at, profiles_before, events_before)
       VALUES (?, ?, ?, ?, ?, ?)`,
    ).run(kind, scope, caller.name, now.getTime(), profilesBefore, this.#eventsBefore);
    this.importId = Number(lastInsertRowid);
  }

  /** Notes that a row was about this profile. True the first time, for one that was there before the import. */
  reach(profileId: number): boolean {
    return this.#raise(profileId, REACHED);
  }

  relyOn(profileId: number): void {
    this.#raise(profileId, RELIED_ON);
  }

  willChange(profileId: number): void {
    if (this.#raise(profileId, COPIED)) sql(this.#db, COPY_PROFILE).run(this.importId, profileId);
  }

  willMoveEvents(profileId: number): void {
    // Moved twice, an event still goes back to its first owner.
    sql(
      this.#db,
      'INSERT OR IGNORE INTO undo_events SELECT ?, id, profile_id FROM events WHERE profile_id = ? AND +id <= ?',
    ).run(this.importId, profileId, this.#eventsBefore);
  }

  close(files: string[], counts: ImportCounts): void {
    const db = this.#db;
    sql(
      db,
      'UPDATE imports SET (files, counts, profiles_after, events_after, reached) = (?, ?, ?, ?, ?) WHERE id = ?',
    ).run(
      JSON.stringify(files),
      JSON.stringify(counts),
      highestId(db, 'profiles'),
      highestId(db, 'events'),
      deflateSync(this.#earlier),
      this.importId,
    );
  }

  #raise(profileId: number, flag: number): boolean {
    const flags = this.#earlier[profileId];
    if (flags === undefined || flags & flag) return false;
    this.#earlier[profileId] = flags | flag;
    return true;
  }
}
