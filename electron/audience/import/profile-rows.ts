import type { Sighting } from '../profiles/identify.ts';
import { personReader } from './mapping/read-person.ts';
import type { TypedColumn } from './mapping/survey-columns.ts';
import type { Row } from './source/table.ts';
import type { ImportRun } from './write/import-run.ts';

export function addProfileRows(run: ImportRun, rows: Iterable<Row>, columns: TypedColumn[]): void {
  const readPerson = personReader(columns);
  const hasIdentityColumn = columns.some(
    ({ target }) => target.field === 'DeviceId' || target.field === 'Info.Email',
  );
  for (const { line, cells, fault } of rows) {
    const person = fault ? null : readPerson(cells, (message) => run.problem(line, message));
    if (person && describesSomeone(person, hasIdentityColumn)) run.addProfile(line, person);
    else run.skip(line, fault || 'The row has nothing to know a person by.');
  }
}

/** A survey may have no names at all. Among rows that have ids, one with only figures is no person. */
function describesSomeone({ fields, devices, partialName }: Sighting, hasIdentityColumn: boolean): boolean {
  const { info, name, ...others } = fields;
  if (devices.length > 0 || name || partialName || Object.keys(info).length > 0) return true;
  return !hasIdentityColumn && Object.values(others).some((value) => value !== null);
}
