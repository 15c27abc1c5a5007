import { DAY_MS } from '#shared/audience/time.ts';
import { noFields } from '../../profiles/fields.ts';
import type { TypedColumn } from '../mapping/survey-columns.ts';
import { quoted } from '../notes.ts';
import type { Row } from '../source/table.ts';
import { spelledValue } from '../values/spelled-value.ts';
import type { ImportRun } from '../write/import-run.ts';
import { cellWriter } from './cell-writers.ts';
import type { Draft } from './draft.ts';

export function addProfileRows(run: ImportRun, rows: Iterable<Row>, columns: TypedColumn[]): void {
  const hasIdentityColumn = columns.some(({ target }) => ['DeviceId', 'Info.Email'].includes(target.field));
  readRows(run, rows, columns, (line, draft) => {
    const { fields } = draft;
    if (fields.firstSeen !== null && fields.lastSeen !== null && fields.firstSeen > fields.lastSeen) {
      run.problem(line, 'First seen is later than last seen, and was left out.');
      fields.firstSeen = null;
    }
    if (describesSomeone(draft, hasIdentityColumn)) run.addProfile(line, draft);
    else run.skip(line, 'The row has nothing to know a person by.');
  });
}

export function addEventRows(
  run: ImportRun,
  rows: Iterable<Row>,
  columns: TypedColumn[],
  usualType?: string,
): void {
  readRows(run, rows, columns, (line, { event, timeOfDay = 0, fields, devices, partialName, scope }) => {
    const { time, type = usualType } = event;
    if (time === undefined) return run.skip(line, 'The row does not say when it happened.');
    if (type === undefined) return run.skip(line, 'The row has no event type.');
    const { payload } = fields;
    fields.payload = null;
    return run.addEvent(line, {
      ...event,
      type,
      time: time % DAY_MS === 0 ? time + timeOfDay : time,
      payload: payload ?? undefined,
      person: { fields, devices, partialName, scope },
    });
  });
}

/** An empty cell says nothing, and a bad one costs only itself. */
function readRows(
  run: ImportRun,
  rows: Iterable<Row>,
  columns: TypedColumn[],
  add: (line: number, draft: Draft) => void,
): void {
  const writers = columns.map((column) => ({ ...column, write: cellWriter(column) }));
  for (const { line, cells, values, fault } of rows) {
    if (fault) {
      run.skip(line, fault);
      continue;
    }
    const draft: Draft = { fields: noFields(), devices: [], partialName: null, nameParts: {}, event: {} };
    for (const { index, header, write, spellsValues } of writers) {
      const text = cells[index];
      const problem =
        text && write(draft, text, values?.[index] ?? (spellsValues ? spelledValue(text) : undefined));
      if (problem) run.problem(line, `Column ${quoted(header)}: ${quoted(text)} ${problem}.`);
    }
    assembleName(draft);
    add(line, draft);
  }
}

function assembleName(draft: Draft): void {
  const { fields, nameParts } = draft;
  // Beside a first name, a column called Name often holds just the family name.
  const isFamilyName =
    nameParts.FirstName && !nameParts.LastName && !fields.name?.includes(nameParts.FirstName);
  if (fields.name && !isFamilyName) return;
  const { FirstName, MiddleName, LastName = fields.name } = nameParts;
  const name = [FirstName, MiddleName, LastName].filter(Boolean).join(' ') || null;
  if (FirstName && LastName) fields.name = name;
  else draft.partialName = name;
}

/** A survey may have no names at all. Among rows that have ids, one with only figures is no person. */
function describesSomeone(
  { fields, devices, partialName, profileId }: Draft,
  hasIdentityColumn: boolean,
): boolean {
  const { info, name, ...others } = fields;
  if (devices.length > 0 || profileId || name || partialName || Object.keys(info).length > 0) return true;
  return !hasIdentityColumn && Object.values(others).some((value) => value !== null);
}
