import { foldLabel } from '#shared/audience/fold.ts';
import type { ImportOptions } from '#shared/audience/import.ts';
import type { Warn } from '../notes.ts';
import type { Table } from '../source/table.ts';
import { type ColumnFormat, settleFormat } from '../values/column-format.ts';
import { ColumnSurvey, type ValueType } from '../values/column-survey.ts';
import { namesACode, namesADate } from './header-names.ts';
import type { Layout } from './layouts.ts';
import type { Column } from './map-columns.ts';

export interface TypedColumn extends Column {
  /** `verbatim` keeps what the file says, and a `list` has several items in a cell. */
  format: ColumnFormat | { type: 'verbatim' } | { type: 'list'; item: RegExp };
  /** Lists and truth values are written as JSON, as in Sitedeck's own exports. */
  spellsValues: boolean;
}

/**
 * Reads the whole table once, to learn how each column is to be read. A file that is cut off or
 * ambiguous is thereby refused before anything is written.
 */
export function surveyColumns(
  { table, columns, layout, warn }: { table: Table; columns: Column[]; layout?: Layout; warn: Warn },
  options: ImportOptions,
  onProgress: (bytesRead: number) => void,
): TypedColumn[] {
  const surveyed = columns.map((column) => {
    const type = fixedType(column);
    const survey = new ColumnSurvey(type === 'date' || namesADate(column.header));
    return { column, type, survey, known: knownFormat(table, column, layout) };
  });
  const open = surveyed.filter(({ type, known }) => type !== 'text' && !known);
  for (const { line, cells, values, fault } of table.rows(onProgress)) {
    if (fault) continue;
    for (const { column, survey } of open) {
      const text = cells[column.index];
      if (text) survey.add(text, line, typeof values?.[column.index] === 'number');
    }
  }

  // Where the comma is the decimal mark, programs separate cells with something else.
  const usualDecimal = table.separator === ',' || table.format === 'json' ? 'point' : undefined;
  const spellsValues = layout?.keepsTypes === true && table.format !== 'json';
  return surveyed.map(({ column, type, survey, known }) => {
    const context = { file: table.name, column: column.header, options, usualDecimal, warn } as const;
    return {
      ...column,
      spellsValues,
      format: known ?? settleFormat(type ?? survey.likeliestType(), survey, context),
    };
  });
}

function knownFormat(
  table: Table,
  { header, target }: Column,
  layout?: Layout,
): TypedColumn['format'] | null {
  if (target.field !== 'Payload') return null;
  if (layout?.keepsTypes && table.format === 'json') return { type: 'verbatim' };
  const [, item] = Object.entries(layout?.lists ?? {}).find(([label]) => label === foldLabel(header)) ?? [];
  return item ? { type: 'list', item } : null;
}

/** Null where the values have to tell. */
function fixedType({ header, target }: Column): ValueType | null {
  switch (target.field) {
    case 'FirstSeen':
    case 'LastSeen':
    case 'EventTime':
      return 'date';
    case 'Visits':
      return 'number';
    case 'Payload':
      return namesACode(target.path.at(-1) ?? header) ? 'text' : null;
    default:
      return 'text';
  }
}
