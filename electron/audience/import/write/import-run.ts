import type { Database } from '#core/database/database.ts';
import type { Call } from '#core/feature.ts';
import { invalidFile } from '#core/files/input-file.ts';
import { IMPORT_LIMITS, type ImportReport, type RowOutcome } from '#shared/audience/import.ts';
import { DEFAULT_SCOPE } from '#shared/audience/profile.ts';
import { EventTable } from '../../events/event-table.ts';
import type { EventSighting } from '../../events/fold-event.ts';
import { noFields } from '../../profiles/fields.ts';
import { identify, type Sighting } from '../../profiles/identify.ts';
import { ProfileTable } from '../../profiles/profile-table.ts';
import { ensureScope } from '../../profiles/scopes.ts';
import { quoted } from '../notes.ts';
import { rowKeys } from './row-keys.ts';

export type ImportTally = Omit<ImportReport, 'warnings' | 'files'> & { importId: number };

/** The only way that an import writes. It runs inside the caller's transaction, and may span several files. */
export class ImportRun {
  readonly #tally: ImportTally = {
    importId: 0,
    read: 0,
    created: 0,
    updated: 0,
    merged: 0,
    skipped: 0,
    problems: [],
    problemCount: 0,
  };
  readonly #db: Database;
  readonly #profiles: ProfileTable;
  readonly #events: EventTable;
  /** By id: 1 for each earlier profile that a row has reached. Profiles past its end are new. */
  readonly #reached: Uint8Array;
  #file = { name: '', understood: 1, firstProblem: '', rowKeyOf: (_: Sighting) => '' };

  constructor(
    db: Database,
    call: Pick<Call, 'now' | 'caller'>,
    { scope = DEFAULT_SCOPE }: { kind: 'profiles' | 'events'; scope?: string },
  ) {
    this.#db = db;
    this.#profiles = new ProfileTable(db, ensureScope(db, scope), call.now);
    this.#events = new EventTable(db);
    this.#reached = new Uint8Array(this.#profiles.highestId() + 1);
  }

  /** Refuses the file before it, as `finish` does the last, if none of its rows could be used. */
  beginFile(name: string): void {
    this.#endFile();
    this.#file = { name, understood: 0, firstProblem: '', rowKeyOf: rowKeys(this.#db) };
  }

  /** Someone with neither an email nor an id is known by all that the row says. */
  addProfile(line: number, person: Sighting): RowOutcome {
    const hasIdentity = person.devices.length > 0 || person.fields.info.Email !== undefined;
    const rowKey = hasIdentity ? null : this.#file.rowKeyOf(person);
    const { id, how, foreignDevices } = identify(this.#profiles, person, rowKey);
    for (const { device, email } of foreignDevices) {
      this.problem(
        line,
        `The id ${quoted(device)} belongs to ${email} and stays there. Two emails are kept as two people.`,
      );
    }
    this.#file.understood++;
    const isFirstReach = this.#reached[id] === 0;
    if (isFirstReach) this.#reached[id] = 1;
    if (how === 'created') return this.#count('created');
    return this.#count(how === 'found' && isFirstReach ? 'updated' : 'merged');
  }

  /** An event that is already there is skipped, and that is no problem. */
  addEvent(line: number, { person, ...event }: EventSighting): RowOutcome {
    const device = event.device ?? person?.devices[0] ?? person?.fields.info.Email;
    if (!device) return this.skip(line, 'The row has no id or email to say whose event it is.');
    const devices = [...new Set([device, ...(person?.devices ?? [])])];
    const { id } = identify(
      this.#profiles,
      { fields: noFields(), partialName: null, ...person, devices },
      null,
    );
    this.#events.add(id, { ...event, device });
    this.#file.understood++;
    return this.#count('created');
  }

  /** `reason` is a sentence. */
  skip(line: number, reason: string): RowOutcome {
    this.problem(line, `${reason} It was skipped.`);
    return this.#count('skipped');
  }

  /** Something that is wrong with a row, which is still added or skipped afterwards. */
  problem(line: number, message: string): void {
    this.#file.firstProblem ||= `Line ${line}: ${message}`;
    if (++this.#tally.problemCount <= IMPORT_LIMITS.listedProblems)
      this.#tally.problems.push({ file: this.#file.name, line, message });
  }

  finish(): ImportTally {
    this.#endFile();
    return this.#tally;
  }

  #count(outcome: RowOutcome): RowOutcome {
    this.#tally.read++;
    this.#tally[outcome]++;
    return outcome;
  }

  #endFile(): void {
    const { name, understood, firstProblem } = this.#file;
    if (understood === 0) throw invalidFile(name, `no row could be imported. ${firstProblem}`.trim());
  }
}
