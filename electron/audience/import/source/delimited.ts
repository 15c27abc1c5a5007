import iconv from 'iconv-lite';
import { type InputFile, invalidFile, readFileStart } from '#core/files/input-file.ts';
import { IMPORT_LIMITS, type ImportOptions } from '#shared/audience/import.ts';
import { CodedError } from '#shared/errors.ts';
import type { Warn } from '../notes.ts';
import { cleanText, looksLikeEmail } from '../values/text.ts';
import { textChunks, unifyLineEnds } from './chunks.ts';
import { declaredEncoding, settleEncoding } from './encoding.ts';
import { refuseKnownBinary, refuseOtherText } from './file-kind.ts';
import { findLayout, type HeaderTest, type Layout } from './layout.ts';
import { MalformedText, splitRecords, type TextRecord } from './records.ts';
import type { Row, Table } from './table.ts';

const SNIFF_BYTES = 4096;
const LAYOUT_BYTES = 2 * IMPORT_LIMITS.rowLength;
const SAMPLE_ROWS = 50;
const TOTAL_LABEL = /^(grand |sub)?(totals?|totalt|sum|summa|summe|gesamt):?$/i;

interface ReadingAids {
  isKnownHeader: HeaderTest;
  warn: Warn;
  /** Called now and then during long work, and throws to stop it. */
  checkpoint(): void;
}

/** Opens CSV and its relations, working out the encoding, the separator and where the header is. */
export function openDelimited(
  file: InputFile,
  options: Pick<ImportOptions, 'encoding' | 'separator'>,
  { isKnownHeader, warn, checkpoint }: ReadingAids,
): Table {
  const start = readFileStart(file, LAYOUT_BYTES);
  const sniffed = start.subarray(0, SNIFF_BYTES);
  refuseKnownBinary(file.name, sniffed);
  const declared = declaredEncoding(sniffed, options.encoding);
  refuseOtherText(file.name, iconv.decode(sniffed, declared ?? 'latin1'));
  const encoding = settleEncoding(file, declared, warn, checkpoint);

  const text = unifyLineEnds(iconv.decode(start, encoding));
  if (text.trim() === '') throw invalidFile(file.name, 'the file is empty, apart from blanks.');
  const layout = findLayout(text, isKnownHeader, options.separator);
  if (!layout) {
    throw invalidFile(
      file.name,
      'this is not a table: no separator splits its lines into the same columns. If there is one, name it with --separator.',
    );
  }
  const { separator, header, width, titleLines } = layout;
  if (width > IMPORT_LIMITS.columns) {
    throw new CodedError(
      'too-large',
      `${file.name}: it has ${width} columns, and the limit is ${IMPORT_LIMITS.columns}.`,
    );
  }
  if (titleLines.length > 0)
    warn(
      `the table starts at line ${header?.line ?? layout.firstDataLine}. What stands above it was left out.`,
    );
  if (!header) warn('no row names the columns, so they are called Column 1, Column 2 and so on.');

  const rows = (onProgress: (bytesRead: number) => void): Generator<Row> =>
    dataRows(file.name, splitRecords(textChunks(file, encoding, onProgress), layout), layout);
  const sample: Row[] = [];
  for (const row of rows(checkpoint)) if (sample.push(row) === SAMPLE_ROWS) break;
  if (sample.length === 0) throw invalidFile(file.name, 'there are no rows below the column names.');
  return {
    name: file.name,
    encoding,
    separator,
    headers: nameColumns(layout),
    hasHeaderRow: header !== null,
    sample,
    rows,
  };
}

function nameColumns({ header, width }: Layout): string[] {
  const taken = new Set<string>();
  return Array.from({ length: width }, (_, index) => {
    const wanted = header?.cells[index]?.replace(/\s+/g, ' ') || `Column ${index + 1}`;
    let name = wanted;
    for (let number = 2; taken.has(name.toLowerCase()); number++) name = `${wanted} ${number}`;
    taken.add(name.toLowerCase());
    return name;
  });
}

function* dataRows(name: string, records: Iterable<TextRecord>, layout: Layout): Generator<Row> {
  // A separator at the end of the header names no column, and rows need not have it.
  const width = layout.header ? layout.header.cells.findLastIndex(Boolean) + 1 : layout.width;
  let narrowest = width;
  try {
    for (const { line, cells: rawCells, isTerminated } of records) {
      if (line < layout.firstDataLine) continue;
      const cells = rawCells.map((cell) => withoutFormula(cleanText(cell)));
      if (!cells.some(Boolean)) continue;
      // Some programs leave out the empty cells at the end of a row. Then a short row proves nothing.
      if (!isTerminated && cells.length < narrowest) {
        throw new MalformedText(
          `the file is cut off: its last row, at line ${line}, ends after ${cells.length} of ${width} cells.`,
        );
      }
      const fault = faultOf(cells, width, layout);
      if (!fault) narrowest = Math.min(narrowest, cells.length);
      yield { line, cells, fault };
    }
  } catch (error) {
    throw error instanceof MalformedText ? invalidFile(name, error.message) : error;
  }
}

/** Exports write 0171 as ="0171", so that a spreadsheet keeps the zero. */
function withoutFormula(cell: string): string {
  return cell.startsWith('="') ? cell.replace(/^="([^"]*)"$/, '$1') : cell;
}

function faultOf(cells: string[], width: number, layout: Layout): string | undefined {
  const [first = ''] = cells;
  if (cells.length > layout.width && cells.slice(layout.width).some(Boolean)) {
    return `The row has ${cells.length} cells for ${layout.width} columns. A cell that holds the separator needs quotes.`;
  }
  if (cells.length === 1 && width > 1 && !looksLikeEmail(first))
    return 'The line is a note, not a row of the table.';
  if (layout.header?.cells.every((name, index) => name === (cells[index] ?? '')))
    return 'The row repeats the column names.';
  if (TOTAL_LABEL.test(first) && !cells.some(looksLikeEmail)) return 'The row holds totals, not a person.';
  return undefined;
}
