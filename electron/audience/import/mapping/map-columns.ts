import { foldLabel } from '#shared/audience/fold.ts';
import type { ImportOptions } from '#shared/audience/import.ts';
import { CodedError } from '#shared/errors.ts';
import { quoted } from '../notes.ts';
import type { Table } from '../source/table.ts';
import { looksLikeEmail } from '../values/text.ts';
import { fieldForHeader } from './header-names.ts';
import { type Field, findTarget, parseTarget, type Target, targetName } from './targets.ts';

export interface Column {
  index: number;
  header: string;
  target: Target;
}

/** Several columns may go to each of these. */
const REPEATABLE_FIELDS = new Set(['DeviceId', 'Name', 'ignore']);

/** A target for every column: the user's choice, else a guess from the header, else the payload. */
export function mapColumns(table: Table, chosen: ImportOptions['map']): Column[] {
  const targets = new Map<number, Target>();
  for (const { column, field } of chosen) targets.set(indexOfColumn(table, column), parseTarget(field));

  const isTaken = (target: Target): boolean => [...targets.values()].some((each) => collide(each, target));
  // A name that the user has mapped is the whole name, and no guessed part is added to it.
  const isNameChosen = isTaken({ field: 'Name' });
  for (const { index, target } of guesses(table)) {
    if (targets.has(index) || isTaken(target) || (isNameChosen && target.field.endsWith('Name'))) continue;
    targets.set(index, target);
  }
  table.headers.forEach((header, index) => {
    if (!targets.has(index)) targets.set(index, { field: 'Payload', path: [header] });
  });

  // The user's choices come first, in their order, which is the order that parts of a name are joined in.
  const columns = [...targets].map(([index, target]) => ({
    index,
    header: table.headers[index] ?? '',
    target,
  }));
  refuseCollisions(table.name, columns);
  return columns;
}

/** The surest first. */
function guesses(table: Table): { index: number; target: Target }[] {
  const ranked = table.headers.flatMap((header, index) => {
    const path = header.includes('.') ? findTarget(header) : null;
    if (path) return { index, target: path, rank: -1 };
    const guess = table.hasHeaderRow ? fieldForHeader(header) : guessFromValues(table, index);
    return guess ? { index, target: { field: guess.field }, rank: guess.rank } : [];
  });
  return ranked.sort((a, b) => a.rank - b.rank);
}

function guessFromValues({ sample }: Table, index: number): { field: Field; rank: number } | undefined {
  const emails = sample.filter(({ cells }) => looksLikeEmail(cells[index] ?? ''));
  return emails.length > sample.length / 2 ? { field: 'Info.Email', rank: 0 } : undefined;
}

function indexOfColumn({ name, headers }: Table, wanted: string): number {
  const label = foldLabel(wanted);
  const exact = headers.indexOf(wanted);
  const index =
    exact >= 0 ? exact : headers.findIndex((header) => label !== '' && foldLabel(header) === label);
  if (index >= 0) return index;
  throw new CodedError(
    'invalid-input',
    `${name}: there is no column ${quoted(wanted)}. It has ${headers.map(quoted).join(', ')}.`,
  );
}

/** The same field, or a payload value and something inside it. */
function collide(a: Target, b: Target): boolean {
  if (a.field !== 'Payload' || b.field !== 'Payload') return a.field === b.field;
  return a.path.every((key, depth) => key === (b.path[depth] ?? key));
}

function refuseCollisions(file: string, columns: Column[]): void {
  for (const [position, column] of columns.entries()) {
    if (REPEATABLE_FIELDS.has(column.target.field)) continue;
    const other = columns.slice(position + 1).find(({ target }) => collide(target, column.target));
    if (!other) continue;
    throw new CodedError(
      'invalid-input',
      `${file}: the columns ${quoted(column.header)} and ${quoted(other.header)} would both go to ${targetName(column.target)}. Give one of them another field with --map.`,
    );
  }
}
