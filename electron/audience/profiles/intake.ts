import type { Database } from '#core/database/database.ts';
import { DEFAULT_SCOPE } from '#shared/audience/profile.ts';
import { EventTable } from '../events/event-table.ts';
import type { Journal } from '../history/journal.ts';
import { isBlacklistEmpty, isBlacklisted } from './blacklist.ts';
import { ProfileTable } from './profile-table.ts';
import { ensureScope } from './scopes.ts';

/** The tables that people and events go into, in whichever scope, for the length of one transaction. */
export class Intake {
  readonly events: EventTable;
  readonly journal: Journal;
  readonly #db: Database;
  readonly #now: Date;
  readonly #defaultScope: string;
  readonly #hasBlacklist: boolean;
  readonly #tables = new Map<string, ProfileTable>();

  constructor(db: Database, now: Date, journal: Journal, defaultScope = DEFAULT_SCOPE) {
    this.events = new EventTable(db, journal.importId);
    this.journal = journal;
    this.#db = db;
    this.#now = now;
    this.#defaultScope = defaultScope;
    this.#hasBlacklist = !isBlacklistEmpty(db);
  }

  refuses(email: string | undefined, scope = this.#defaultScope): boolean {
    return this.#hasBlacklist && email !== undefined && isBlacklisted(this.#db, email, scope);
  }

  /** Creates the scope if it is new. */
  profilesIn(scope = this.#defaultScope): ProfileTable {
    const key = scope.toLowerCase();
    let table = this.#tables.get(key);
    if (!table) {
      table = new ProfileTable(this.#db, ensureScope(this.#db, scope), this.#now, { journal: this.journal });
      this.#tables.set(key, table);
    }
    return table;
  }

  finish(): void {
    for (const { activity } of this.#tables.values()) activity.settle();
  }
}
