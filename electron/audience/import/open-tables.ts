import type { Database } from '#core/database/database.ts';
import type { ImportKind } from '#shared/audience/history.ts';
import type { ImportWarning, ReadingOptions } from '#shared/audience/import.ts';
import { CodedError } from '#shared/errors.ts';
import { guessFields, guessKind } from './mapping/guess.ts';
import { isKnownHeader } from './mapping/header-names.ts';
import { findLayout, type Layout } from './mapping/layouts.ts';
import { withMailchimpStatus } from './mapping/mailchimp-status.ts';
import { type Remembered, recallMapping } from './mapping/remembered.ts';
import { NoTable, quoted, type Warn } from './notes.ts';
import type { Table } from './source/table.ts';
import type { Part, Source } from './source/unpack.ts';

export interface OpenTable {
  table: Table;
  layout: Layout | undefined;
  remembered: Remembered | undefined;
  /** What it seems to hold. */
  kind: ImportKind;
  isHidden: boolean;
  /** False for a sheet of notes or totals. */
  isAboutPeople: boolean;
  warnings: ImportWarning[];
  warn: Warn;
}

interface Options extends ReadingOptions {
  remembered: boolean;
}

/** Opens the tables in a file. What is no table is left out with a warning, unless nothing else is there. */
export function openTables(
  db: Database,
  { name, parts }: Source,
  options: Options,
  checkpoint: () => void,
): { tables: OpenTable[]; leftOut: ImportWarning[] } {
  const tables: OpenTable[] = [];
  const refusals: NoTable[] = [];
  for (const part of parts) {
    try {
      tables.push(openPart(db, part, options, checkpoint));
    } catch (error) {
      if (!(error instanceof NoTable)) throw error;
      refusals.push(error);
    }
  }
  if (tables.length === 0) throw refusals[0] ?? new NoTable(name, 'the archive is empty.');
  return {
    tables,
    leftOut: refusals.map(({ message }) => ({ message: `${message} It was left out.`, option: null })),
  };
}

function openPart(db: Database, part: Part, options: Options, checkpoint: () => void): OpenTable {
  const warnings: ImportWarning[] = [];
  const warn: Warn = (message, option) =>
    void warnings.push({ message: `${part.name}: ${message}`, option: option ?? null });
  const opened = part.open(options, { isKnownHeader, warn, checkpoint });
  const layout = findLayout(opened);
  const table = layout?.product === 'Mailchimp' ? withMailchimpStatus(opened, warn) : opened;
  const remembered = options.remembered ? recallMapping(db, table) : undefined;
  const kind = remembered?.kind ?? layout?.kind ?? guessKind(table);
  const isAboutPeople =
    Boolean(remembered ?? layout) ||
    guessFields(table, kind).some(({ target }) => /DeviceId|Email|Name/.test(target.field));
  return { table, layout, remembered, kind, isHidden: part.isHidden ?? false, isAboutPeople, warnings, warn };
}

/** Of one file's tables, those to read when the user has not said. Each test applies only if some table passes it. */
export function likeliestTables(tables: OpenTable[], kind: ImportKind | undefined): OpenTable[] {
  const tests: ((each: OpenTable) => boolean)[] = [
    (each) => !each.isHidden,
    (each) => each.isAboutPeople,
    (each) => each.kind === (kind ?? 'profiles'),
  ];
  return tests.reduce((left, test) => (left.some(test) ? left.filter(test) : left), tables);
}

/** Keeps the parts that are named, in full or by their last name alone. */
export function onlyNamed(sources: Source[], names: string[]): Source[] {
  const isCalled = ({ name }: Part, wanted: string): boolean =>
    `/${name}`.toLowerCase().endsWith(`/${wanted.toLowerCase()}`);
  const all = sources.flatMap(({ parts }) => parts);
  const unknown = names.find((wanted) => !all.some((part) => isCalled(part, wanted)));
  if (unknown !== undefined) {
    const known = all.map(({ name }) => quoted(name)).join(', ');
    throw new CodedError(
      'invalid-input',
      `There is no sheet or file ${quoted(unknown)}. There are ${known}.`,
    );
  }
  return all
    .filter((part) => names.some((wanted) => isCalled(part, wanted)))
    .map((part) => ({ name: part.name, parts: [part] }));
}
