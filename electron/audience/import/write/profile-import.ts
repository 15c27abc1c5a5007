import type { Database } from '#core/database/database.ts';
import { invalidFile } from '#core/files/input-file.ts';
import { IMPORT_LIMITS, type ImportReport, type RowOutcome } from '#shared/audience/import.ts';
import { identify, type Sighting } from '../../profiles/identify.ts';
import type { ProfileTable } from '../../profiles/profile-table.ts';
import { personReader } from '../mapping/read-person.ts';
import type { TypedColumn } from '../mapping/survey-columns.ts';
import { quoted } from '../notes.ts';
import type { Row } from '../source/table.ts';
import { rowKeys } from './row-keys.ts';

type Tally = Omit<ImportReport, 'warnings' | 'files'>;

/** Writes the rows of one import, which may span several files, and counts what became of each. */
export class ProfileImport {
  readonly tally: Tally = {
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
  /** By id: 1 for each earlier profile that a row has reached. Profiles past its end are new. */
  readonly #reached: Uint8Array;

  constructor(db: Database, profiles: ProfileTable) {
    this.#db = db;
    this.#profiles = profiles;
    this.#reached = new Uint8Array(profiles.highestId() + 1);
  }

  writeFile(file: string, rows: Iterable<Row>, columns: TypedColumn[]): void {
    const readPerson = personReader(columns);
    const rowKeyOf = rowKeys(this.#db);
    const hasIdentityColumn = columns.some(
      ({ target }) => target.field === 'DeviceId' || target.field === 'Info.Email',
    );
    let written = 0;
    let firstProblem: string | undefined;

    const writeRow = ({ line, cells, fault }: Row): RowOutcome => {
      const report = (message: string): void => {
        firstProblem ??= `Line ${line}: ${message}`;
        if (++this.tally.problemCount <= IMPORT_LIMITS.listedProblems)
          this.tally.problems.push({ file, line, message });
      };
      const skip = (reason: string): RowOutcome => {
        report(`${reason} It was skipped.`);
        return 'skipped';
      };
      if (fault) return skip(fault);

      const person = readPerson(cells, report);
      const hasIdentity = person.devices.length > 0 || person.fields.info.Email !== undefined;
      if (!hasIdentity && !describesSomeone(person, hasIdentityColumn))
        return skip('The row has nothing to know a person by.');

      const { id, how, foreignDevices } = identify(
        this.#profiles,
        person,
        hasIdentity ? null : rowKeyOf(person),
      );
      for (const { device, email } of foreignDevices) {
        report(
          `The id ${quoted(device)} belongs to ${email} and stays there. Two emails are kept as two people.`,
        );
      }
      written++;
      const isFirstReach = this.#reached[id] === 0;
      if (isFirstReach) this.#reached[id] = 1;
      if (how === 'created') return 'created';
      return how === 'found' && isFirstReach ? 'updated' : 'merged';
    };

    for (const row of rows) {
      this.tally.read++;
      this.tally[writeRow(row)]++;
    }
    if (written === 0) throw invalidFile(file, `no row could be imported. ${firstProblem}`);
  }
}

/** A survey may have no names at all. Among rows that have ids, one with only figures is no person. */
function describesSomeone({ fields, partialName }: Sighting, hasIdentityColumn: boolean): boolean {
  const { info, name, ...others } = fields;
  if (name || partialName || Object.keys(info).length > 0) return true;
  return !hasIdentityColumn && Object.values(others).some((value) => value !== null);
}
