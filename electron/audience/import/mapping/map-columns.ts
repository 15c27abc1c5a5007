import { MAX_PAYLOAD_DEPTH } from '#shared/audience/field.ts';
import { foldLabel } from '#shared/audience/fold.ts';
import type { ImportKind } from '#shared/audience/history.ts';
import { isRepeatable } from '#shared/audience/import-fields.ts';
import { CodedError } from '#shared/errors.ts';
import { quoted } from '../notes.ts';
import { isPayloadKey, type Table } from '../source/table.ts';
import { findClockColumn, type Guess, guessFields } from './guess.ts';
import { type Layout, layoutFields } from './layouts.ts';
import { collide, type PayloadTarget, parseTarget, type Target, targetName } from './targets.ts';

export interface Column extends Guess {
  header: string;
}

export type Mapping = { column: string; field: string }[];

/** A target for every column: the user's choice, else the remembered one, the layout's or a guess, else the payload. */
export function mapColumns(
  table: Table,
  kind: ImportKind,
  { chosen, remembered, layout }: { chosen: Mapping; remembered: Mapping; layout: Layout | undefined },
): Column[] {
  const resolve = (mapping: Mapping): Guess[] =>
    mapping
      .map(({ column, field }) => ({ index: indexOfColumn(table, column), target: parseTarget(field, kind) }))
      .filter(({ index }) => index >= 0);
  const targets = new Map(resolve(chosen).map(({ index, target }) => [index, target]));
  const given = [...targets.values()];
  const isTaken = (target: Target): boolean =>
    [...targets.values()].some((each) => clash(table, each, target));

  // A name that the user has mapped is the whole name, and no guessed part is added to it.
  const isOverruled = ({ field }: Target): boolean =>
    field !== 'Payload' &&
    field !== 'ignore' &&
    given.some((each) => each.field === field || (each.field === 'Name' && field.endsWith('Name')));
  function offer(guesses: Guess[], mayRepeat: boolean): void {
    for (const { index, target } of guesses) {
      const isFree = (mayRepeat && isRepeatable(target.field)) || !isTaken(target);
      if (isFree && !targets.has(index) && !isOverruled(target)) targets.set(index, target);
    }
  }

  const ofLayout = layout ? layoutFields(layout, table) : [];
  offer(resolve(remembered), true);
  offer(
    ofLayout.map(({ index, field }) => ({ index, target: parseTarget(field, kind) })),
    true,
  );
  if (!layout || layout.guessesOthers) offer(guessFields(table, kind), false);
  const clock = kind === 'events' && isTaken({ field: 'EventTime' }) ? findClockColumn(table) : -1;
  if (clock >= 0) offer([{ index: clock, target: { field: 'EventTime' } }], true);
  // What is in a payload already has the first right to its name.
  const isInPayload = (index: number): number => Number(isPayloadKey(table.paths?.[index]?.[0]));
  for (const index of [...table.headers.keys()].sort((a, b) => isInPayload(b) - isInPayload(a))) {
    if (targets.has(index)) continue;
    const own = ownField(table, index, layout);
    const flat: Target = { field: 'Payload', path: [`${own.path.join('_')}_${index + 1}`] };
    targets.set(index, isTaken(own) ? flat : own);
  }

  // Parts of a name are joined in the user's order. Of several times or types, the layout knows which counts.
  const preference = (index: number): number => ofLayout.findIndex((each) => each.index === index);
  const columns = [...targets]
    .map(([index, target]) => ({ index, header: table.headers[index] ?? '', target }))
    .sort((a, b) => preference(a.index) - preference(b.index));
  refuseCollisions(table, columns);
  return columns;
}

/** The place in the payload for a column that is no field of Profile Store's. JSON's keys stay as they are. */
export function ownField(table: Table, index: number, layout: Layout | undefined): PayloadTarget {
  const header = table.headers[index] ?? '';
  const keys = table.paths?.[index] ?? (/^[^.\s]+(\.[^.\s]+)+$/.test(header) ? header.split('.') : [header]);
  const [first = ''] = keys;
  const isWrapped = keys.length > 1 && (isPayloadKey(first) || first === layout?.payloadKey);
  const withoutDots = (key: string): string => key.replace(/\.(?= |$)/g, '').replaceAll('.', '_');
  const path = keys.slice(isWrapped ? 1 : 0).map((key) => (table.paths ? key : withoutDots(key)) || '_');
  return { field: 'Payload', path: path.length > MAX_PAYLOAD_DEPTH ? [path.join('_')] : path };
}

/** By name, or else by its number from 1. -1 if there is none. */
export function indexOfColumn({ headers }: Table, wanted: string): number {
  if (headers.includes(wanted)) return headers.indexOf(wanted);
  const label = foldLabel(wanted);
  const index = headers.findIndex((header) => label !== '' && foldLabel(header) === label);
  return index < 0 && /^[1-9]\d*$/.test(wanted) && Number(wanted) <= headers.length
    ? Number(wanted) - 1
    : index;
}

/** In JSON, a key can hold a value in one record and an object in the next. */
function clash({ format }: Table, a: Target, b: Target): boolean {
  return format === 'json' ? targetName(a) === targetName(b) : collide(a, b);
}

function refuseCollisions(table: Table, columns: Column[]): void {
  for (const [position, column] of columns.entries()) {
    if (isRepeatable(column.target.field)) continue;
    const other = columns.slice(position + 1).find(({ target }) => clash(table, target, column.target));
    if (!other) continue;
    throw new CodedError(
      'invalid-input',
      `${table.name}: the columns ${quoted(column.header)} and ${quoted(other.header)} would both go to ${targetName(column.target)}. Give one of them another field.`,
      { option: 'map' },
    );
  }
}
