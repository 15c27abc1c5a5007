import { createWriteStream } from 'node:fs';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { CodedError } from '#shared/errors.ts';
import type { TableFormat } from '#shared/files.ts';
import { writeZip } from '../write-zip.ts';
import { csvLines } from './csv.ts';
import { jsonLines } from './json.ts';
import { type Cell, EXCEL_LIMITS, type Table } from './table.ts';
import { SHEET_PATH, sheetLines, WORKBOOK_PARTS } from './xlsx.ts';

const CHUNK_LENGTH = 1 << 16;

const figure = (number: number): string => number.toLocaleString('en');

/** Streams a table to a file that Excel opens correctly, or to JSON. `count` leaves the header out. */
export async function writeTable(
  path: string,
  format: TableFormat | 'json',
  { headers, rows }: Table,
): Promise<{ count: number; warnings: string[] }> {
  let count = 0;
  let longCells = 0;
  function* checked(): Generator<Cell[]> {
    for (const row of rows) {
      refuseOversize(format, ++count, headers.length);
      for (const cell of row)
        if (typeof cell === 'string' && cell.length > EXCEL_LIMITS.cellLength) longCells++;
      yield row;
    }
  }

  const table = { headers, rows: checked() };
  if (format === 'json') {
    await pipeline(chunked(jsonLines(table)), createWriteStream(path));
    return { count, warnings: [] };
  }
  if (format === 'csv') await pipeline(chunked(csvLines(table)), createWriteStream(path));
  else await writeZip(path, [...WORKBOOK_PARTS, [SHEET_PATH, Readable.from(chunked(sheetLines(table)))]]);

  const warnings: string[] = [];
  if (count >= EXCEL_LIMITS.rows)
    warnings.push(`Excel shows only the first ${figure(EXCEL_LIMITS.rows)} lines of this file.`);
  if (longCells > 0) {
    const fate = format === 'csv' ? 'The file has them whole.' : 'They were cut there; CSV keeps them whole.';
    warnings.push(
      `Cells longer than Excel's ${figure(EXCEL_LIMITS.cellLength)} characters: ${figure(longCells)}. ${fate}`,
    );
  }
  return { count, warnings };
}

/** Call it before the work, if the size is known. */
export function refuseOversize(format: TableFormat | 'json', rows: number, columns: number): void {
  if (format !== 'xlsx' || (rows < EXCEL_LIMITS.rows && columns <= EXCEL_LIMITS.columns)) return;
  throw new CodedError(
    'too-large',
    `An Excel sheet holds ${figure(EXCEL_LIMITS.rows - 1)} rows of ${figure(EXCEL_LIMITS.columns)} columns, and this needs more. Export it as CSV, or in parts.`,
  );
}

/** A stream costs more for each piece than a line is worth. */
function* chunked(lines: Iterable<string>): Generator<Buffer> {
  let chunk = '';
  for (const line of lines) {
    chunk += line;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield Buffer.from(chunk);
    chunk = '';
  }
  yield Buffer.from(chunk);
}
