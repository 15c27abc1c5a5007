import type { ImportKind } from '#shared/audience/history.ts';
import type { ImportedFile, ImportOptions } from '#shared/audience/import.ts';
import { missingFromEvents } from '#shared/audience/import-fields.ts';
import { CodedError } from '#shared/errors.ts';
import { type Column, indexOfColumn, mapColumns } from './mapping/map-columns.ts';
import { targetName } from './mapping/targets.ts';
import { mendable, quoted } from './notes.ts';
import type { OpenTable } from './open-tables.ts';

export interface MappedTable extends OpenTable {
  columns: Column[];
}

/** A layout or a remembered mapping counts only for the kind of data that it is about. */
export function mapTable(open: OpenTable, kind: ImportKind, map: ImportOptions['map']): MappedTable {
  const layout = open.layout?.kind === kind ? open.layout : undefined;
  const remembered = open.remembered?.kind === kind ? open.remembered : undefined;
  const chosen = map.filter(({ table = open.table.name }) => table === open.table.name);
  const columns = mapColumns(open.table, kind, { chosen, remembered: remembered?.map ?? [], layout });
  return { ...open, layout, remembered, columns };
}

/** With several files, it is enough that one has the column. */
export function refuseUnknownColumns(tables: OpenTable[], map: ImportOptions['map']): void {
  const unknown = map.find(({ column }) => tables.every(({ table }) => indexOfColumn(table, column) < 0));
  const table = tables[0]?.table;
  if (!unknown || !table) return;
  throw new CodedError(
    'invalid-input',
    `${table.name}: there is no column ${quoted(unknown.column)}. It has ${table.headers.map(quoted).join(', ')}.`,
  );
}

/** Refuses a mapping that no row could be imported with, and warns of one that is likely to be a mistake. */
export function checkMapping(
  mapped: MappedTable,
  kind: ImportKind,
  { map, type, scope }: ImportOptions,
): void {
  const { table, columns, warn } = mapped;
  const fields = columns.map(({ target }) => target.field);
  if (scope && fields.includes('Scope'))
    warn('rows that name a scope of their own go there. Leave that column out to change this.', 'map');
  if (kind === 'events') {
    const missing = missingFromEvents(fields);
    const known = `The columns are ${table.headers.slice(0, 20).map(quoted).join(', ')}.`;
    if (missing.includes('time'))
      throw mendable(table.name, `no column says when the events happened (EventTime). ${known}`, 'map');
    if (missing.includes('person'))
      throw mendable(
        table.name,
        `no column says whose the events are (DeviceId or User.Email). ${known}`,
        'map',
      );
    if (missing.includes('type') && !type)
      throw mendable(
        table.name,
        'no column says what happened. Give the events a type, such as "order".',
        'type',
      );
    return;
  }
  const isGuessed = map.length === 0 && !mapped.remembered;
  if (isGuessed && mapped.kind === 'events')
    warn('it looks like events, and is read as profiles: each person keeps only their last row.');
  if (fields.some((field) => field !== 'Payload')) return;
  // Any text at all is a table of one column.
  if (isGuessed && fields.length === 1)
    throw mendable(
      table.name,
      'this is not a table of people: it has one column, and no emails, ids or names in it.',
      'separator',
    );
  warn('no column is read as an email, an id or a name, so each row is an anonymous profile.', 'map');
}

export function describeTable({ table, layout, remembered, columns }: MappedTable): ImportedFile {
  const { name, format, encoding, separator } = table;
  return {
    name,
    format,
    layout: layout?.product ?? null,
    encoding,
    separator,
    isRemembered: remembered !== undefined,
    columns: columns
      .toSorted((a, b) => a.index - b.index)
      .map(({ header, target }) => ({ header, field: targetName(target) })),
  };
}
