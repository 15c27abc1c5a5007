import { type InputFile, invalidFile } from '#core/files/input-file.ts';
import { withoutFormulaGuard } from '#core/files/table/csv.ts';
import { NoTable } from '../../notes.ts';
import { cleanText, looksLikeEmail } from '../../values/text.ts';
import { type DecodedFile, textChunks } from '../chunks.ts';
import { gridTable, whyNotData } from '../grid.ts';
import type { ReadingAids, Row, Table } from '../table.ts';
import { findDialect, hasContent, type Reading } from './dialect.ts';
import { MalformedText, splitRecords, type TextRecord } from './records.ts';

/** Opens CSV and its relations, working out the separator and where the header is. */
export function openDelimited(
  { file, encoding, start }: DecodedFile,
  separator: string | undefined,
  aids: ReadingAids,
): Table {
  const { name, size } = file;
  const reading = findDialect(start, aids.isKnownHeader, separator);
  if (!reading) {
    const cause = 'this is not a table: no separator splits its lines into the same columns.';
    throw new NoTable(name, cause, 'separator');
  }
  const rows: Table['rows'] = (onProgress) =>
    dataRows(file, splitRecords(textChunks(file, encoding, onProgress), reading), reading);
  return gridTable(
    { name, format: 'text', encoding, separator: reading.separator, size, rows },
    reading,
    aids,
  );
}

function* dataRows({ name }: InputFile, records: Iterable<TextRecord>, reading: Reading): Generator<Row> {
  // A separator at the end of the header names no column, and rows need not have it.
  const width = reading.header ? reading.header.cells.findLastIndex(Boolean) + 1 : reading.width;
  let narrowest = width;
  try {
    for (const { line, cells: rawCells, isTerminated } of records) {
      if (line < reading.firstDataLine) continue;
      const cells = rawCells.map((cell) => withoutFormula(cleanText(cell)));
      if (!hasContent(cells)) continue;
      // Some programs leave out the empty cells at the end of a row. Then a short row proves nothing.
      if (!isTerminated && cells.length < narrowest) {
        throw new MalformedText(
          `the file is cut off: its last row, at line ${line}, ends after ${cells.length} of ${width} cells.`,
        );
      }
      const fault = faultOf(cells, width, reading) ?? whyNotData(cells, reading);
      if (!fault) narrowest = Math.min(narrowest, cells.length);
      yield { line, cells, fault };
    }
  } catch (error) {
    throw error instanceof MalformedText ? invalidFile(name, error.message) : error;
  }
}

/** Exports write 0171 as ="0171" and +46 as '+46, so that a spreadsheet keeps them as they are. */
function withoutFormula(cell: string): string {
  return cell.startsWith('="') ? cell.replace(/^="([^"]*)"$/, '$1') : withoutFormulaGuard(cell);
}

function faultOf(cells: string[], namedWidth: number, { width, separator }: Reading): string | undefined {
  // Between blanks, an empty cell leaves no trace of which one it was.
  if (separator === ' ' && cells.length !== width) return `The line does not fit the ${width} columns.`;
  if (cells.length > width && cells.slice(width).some(Boolean))
    return `The row has ${cells.length} cells for ${width} columns. A cell that holds the separator needs quotes.`;
  if (cells.length === 1 && namedWidth > 1 && !looksLikeEmail(cells[0] ?? ''))
    return 'The line is a note, not a row of the table.';
  return undefined;
}
