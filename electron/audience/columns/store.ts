import type { Database } from '#core/database/database.ts';
import { CodedError } from '#shared/errors.ts';
import { countErasures } from '../profiles/privacy/erase-for-good.ts';
import { ChangeLog, type TableName } from './change-log.ts';
import { Declined } from './declined.ts';
import { KeptPart } from './kept-part.ts';
import type { Part } from './parts/part.ts';
import { Selections } from './selections.ts';

/** Catching up this far takes less time than SQL would need for the answer. */
const STEPS_WORTH_WAITING = 10;
/** Each part costs a query after a write. */
const MAX_PARTS = 200;

/** Declined for now: a part is not ready. `load` reads some more of it, and is true when there is no more to do. */
export class Cold extends Declined {
  readonly load: () => boolean;

  constructor(load: () => boolean) {
    super('busy');
    this.load = load;
  }
}

/** The audience in memory: the parts that questions have needed, as many as the budget allows. */
export class ColumnStore {
  readonly db: Database;
  readonly budget: number;
  readonly selections: Selections;
  readonly #log: ChangeLog;
  readonly #capacity: Record<TableName, number> = { profiles: 0, events: 0 };
  /** Those least recently used come first. */
  readonly #parts = new Map<string, KeptPart>();
  /** Parts that were too large. They get another chance after an import or an undo. */
  readonly #refused = new Set<string>();
  /** What the present question has used. */
  #inUse = new Set<string>();
  #erasures = 0;

  /** `budget` is in bytes. */
  constructor(db: Database, budget: number) {
    this.db = db;
    this.budget = budget;
    this.#log = new ChangeLog(db);
    this.selections = new Selections(this.#log, this.#capacity, budget / 16);
  }

  get bytes(): number {
    return this.#parts.values().reduce((sum, { part }) => sum + part.bytes, this.selections.bytes);
  }

  /** Starts a question or a step of loading. Call it first in their transaction. */
  begin(): void {
    this.#inUse = new Set();
    const { upheavals } = this.#log;
    const isAfterWrite = this.#log.catchUp();
    this.selections.begin(isAfterWrite);
    if (!isAfterWrite) return;
    this.forgetErased();
    if (this.#log.upheavals !== upheavals) this.#refused.clear();
    for (const table of ['profiles', 'events'] as const) {
      const highest = this.#log.highest[table];
      if (highest >= this.#capacity[table]) this.#capacity[table] = 32 * Math.ceil((highest * 1.03 + 1) / 32);
    }
    for (const [key, kept] of this.#parts) if (kept.isLost) this.#parts.delete(key);
  }

  /** A dictionary keeps a value that no row has any more, so after an erasure all is read anew. */
  forgetErased(): void {
    const erasures = countErasures(this.db);
    if (erasures !== this.#erasures) this.#parts.clear();
    this.#erasures = erasures;
  }

  /** The part, up to date, or nothing if it is too large to keep. Throws `Cold` if it has yet to be loaded. */
  find<Wanted extends Part>(name: unknown[], make: () => Wanted): Wanted | undefined {
    const key = JSON.stringify(name);
    if (this.#refused.has(key)) return undefined;
    const kept = this.#parts.get(key) ?? new KeptPart(make(), this.#log);
    this.#parts.delete(key);
    this.#parts.set(key, kept);
    const inUse = this.#inUse.add(key);

    if (kept.backlog > (kept.isWarm ? STEPS_WORTH_WAITING : 1))
      throw new Cold(
        () => this.#parts.get(key) !== kept || !this.#step(key, kept, inUse) || kept.backlog < 1,
      );
    do {
      if (!this.#step(key, kept, inUse)) return undefined;
    } while (kept.backlog > 0);
    kept.isWarm = true;
    return kept.part as Wanted;
  }

  /** As `find`, for a question that has no other way. */
  need<Wanted extends Part>(name: unknown[], make: () => Wanted): Wanted {
    const part = this.find(name, make);
    if (!part) throw new Declined();
    return part;
  }

  /** False if the part had to be given up. */
  #step(key: string, kept: KeptPart, inUse: Set<string>): boolean {
    try {
      kept.part.reserve(this.#capacity[kept.part.table]);
      if (kept.backlog === 0) return true;
      kept.step(this.db);
      this.#makeRoom(inUse);
      return true;
    } catch (error) {
      // It may be half read. A RangeError says that the machine has less memory than the budget.
      this.#parts.delete(key);
      const isTooMuch =
        error instanceof RangeError || (error instanceof CodedError && error.code !== 'cancelled');
      if (!isTooMuch) throw error;
      this.#refused.add(key);
      return false;
    }
  }

  #makeRoom(inUse: Set<string>): void {
    const fits = (): boolean => this.bytes <= this.budget && this.#parts.size <= MAX_PARTS;
    for (const key of this.#parts.keys()) {
      if (fits()) return;
      if (!inUse.has(key)) this.#parts.delete(key);
    }
    if (!fits()) throw new Declined();
  }
}
