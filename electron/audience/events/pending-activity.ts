import { type Database, sql } from '#core/database/database.ts';
import { countVisits, countVisitsAfter, type NewActivity, recountVisits } from './activity.ts';

/** Keeps memory within bounds, however many people a file has. */
const MAX_PENDING = 250_000;

/** Puts off updating first seen, last seen and visits, so that a person's many events cost one update. */
export class PendingActivity {
  readonly #db: Database;
  readonly #now: number;
  readonly #added = new Map<number, NewActivity>();
  readonly #toRecount = new Set<number>();

  constructor(db: Database, now: number) {
    this.#db = db;
    this.#now = now;
  }

  addEvent(profileId: number, eventId: number, time: number): void {
    this.#widen(profileId, { firstEventId: eventId, from: time, to: time });
    this.#settleIfFull();
  }

  recount(profileId: number): void {
    this.#toRecount.add(profileId);
    this.#settleIfFull();
  }

  merge(survivorId: number, otherId: number): void {
    const added = this.#added.get(otherId);
    if (added) this.#widen(survivorId, added);
    this.#added.delete(otherId);
    this.#toRecount.delete(otherId);
    this.#toRecount.add(survivorId);
  }

  /** The time of the latest event that the profile's `last_seen` does not show yet. */
  latest(profileId: number): number | undefined {
    return this.#added.get(profileId)?.to;
  }

  settle(): void {
    const db = this.#db;
    const update = sql(
      db,
      `UPDATE profiles SET visits = @visits, updated_at = @now,
         first_seen = min(coalesce(first_seen, last_seen, @from), @from),
         last_seen = max(coalesce(last_seen, first_seen, @to), @to)
       WHERE id = @id`,
    );
    for (const [id, added] of this.#added) {
      const visits = this.#toRecount.delete(id) ? countVisits(db, id) : countVisitsAfter(db, id, added);
      update.run({ id, visits, now: this.#now, from: added.from, to: added.to });
    }
    for (const id of this.#toRecount) recountVisits(db, id);
    this.#added.clear();
    this.#toRecount.clear();
  }

  #widen(profileId: number, activity: NewActivity): void {
    const known = this.#added.get(profileId) ?? activity;
    known.from = Math.min(known.from, activity.from);
    known.to = Math.max(known.to, activity.to);
    this.#added.set(profileId, known);
  }

  #settleIfFull(): void {
    if (this.#added.size + this.#toRecount.size >= MAX_PENDING) this.settle();
  }
}
