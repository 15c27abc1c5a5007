import type { ImportOptions } from '#shared/audience/import.ts';
import type { Warn } from '../notes.ts';
import type { Table } from '../source/table.ts';
import { type ColumnFormat, settleFormat } from '../values/column-format.ts';
import { ColumnSurvey, type ValueType } from '../values/column-survey.ts';
import { namesACode } from './header-names.ts';
import type { Column } from './map-columns.ts';

export interface TypedColumn extends Column {
  format: ColumnFormat;
}

/**
 * Reads the whole table once, to learn how each column is to be read. A file that is cut off or
 * ambiguous is thereby refused before anything is written.
 */
export function surveyColumns(
  table: Table,
  columns: Column[],
  options: ImportOptions,
  { warn, onProgress }: { warn: Warn; onProgress(bytesRead: number): void },
): TypedColumn[] {
  const surveyed = columns.map((column) => ({ column, type: fixedType(column), survey: new ColumnSurvey() }));
  const open = surveyed.filter(({ type }) => type !== 'text');
  for (const { line, cells, fault } of table.rows(onProgress)) {
    if (fault) continue;
    for (const { column, survey } of open) {
      const text = cells[column.index];
      if (text) survey.add(text, line);
    }
  }

  // Where the comma is the decimal mark, programs separate cells with something else.
  const usualDecimal = table.separator === ',' ? 'point' : undefined;
  return surveyed.map(({ column, type, survey }) => {
    const context = { file: table.name, column: column.header, options, usualDecimal, warn } as const;
    return { ...column, format: settleFormat(type ?? survey.likeliestType(), survey, context) };
  });
}

/** Null where the values have to tell. */
function fixedType({ header, target }: Column): ValueType | null {
  switch (target.field) {
    case 'FirstSeen':
    case 'LastSeen':
      return 'date';
    case 'Visits':
      return 'number';
    case 'Payload':
      return namesACode(target.path.at(-1) ?? header) ? 'text' : null;
    default:
      return 'text';
  }
}
