import { appendFileSync, statSync } from 'node:fs';
import type { InputFile } from '#core/files/input-file.ts';
import { childElement, childElements, localName, textOf, type XmlElement } from '#core/files/xml.ts';
import type { ZipEntry } from '#core/files/zip.ts';
import { IMPORT_LIMITS } from '#shared/audience/import.ts';
import { NoTable, tooLarge } from '../../notes.ts';
import { textChunks } from '../chunks.ts';
import { findGrid, gridTable, whyNotData } from '../grid.ts';
import { splitLines } from '../json/split-json.ts';
import type { Scratch } from '../scratch.ts';
import { type ReadingAids, type Row, refuseTooWide, type Table, takeSample } from '../table.ts';
import { type CellContext, type CellValue, cellValue } from './cells.ts';
import { readPart } from './read-part.ts';

/** A sheet's rows, as lines of JSON in a scratch file: reading them again is then quick, and needs no waiting. */
export interface Sheet extends InputFile {
  /** The columns that have any value, counted from 0. */
  columns: number[];
  isHidden?: boolean;
  /** The first row with a formula whose result the workbook does not hold. */
  uncalculatedRow: number | undefined;
}

type SpooledRow = [line: number, cells: Record<number, CellValue>];

const FLUSH_LENGTH = 256 * 1024;

export async function spoolSheet(
  name: string,
  entry: ZipEntry,
  context: CellContext,
  scratch: Scratch,
): Promise<Sheet> {
  const path = scratch.newPath();
  const columns = new Set<number>();
  let uncalculatedRow: number | undefined;
  let [line, pending] = [0, ''];

  function flush(): void {
    // One long text can be used in every cell, so the workbook's own size is no bound.
    scratch.spend(name, pending.length);
    appendFileSync(path, pending);
    pending = '';
  }

  function addRow(row: XmlElement): void {
    line = Number(row.attributes.r) || line + 1;
    const cells: SpooledRow[1] = {};
    let [column, length] = [-1, 0];
    for (const cell of childElements(row, 'c')) {
      column = columnOf(cell.attributes.r) ?? column + 1;
      const value = cellValue(cell, context);
      if (value === '' && cell.attributes.t !== 'str' && childElement(cell, 'f') && !textOf(cell, 'v'))
        uncalculatedRow ??= line;
      if (value === '') continue;
      cells[column] = value;
      columns.add(column);
      length += String(value).length;
    }
    if (length > IMPORT_LIMITS.rowLength / 2) throw tooLarge(name, `row ${line} has too much text.`);
    if (length > 0) pending += `${JSON.stringify([line, cells])}\n`;
    if (pending.length > FLUSH_LENGTH) flush();
  }

  await readPart(name, entry, scratch, (element, ancestors) => {
    const isRow = ancestors.length === 2 && localName(element) === 'row';
    if (isRow) addRow(element);
    return ancestors.length === 2;
  });
  flush();
  return {
    name,
    path,
    size: statSync(path).size,
    columns: [...columns].sort((a, b) => a - b),
    uncalculatedRow,
  };
}

export function openSheet(sheet: Sheet, aids: ReadingAids): Table {
  const { name, size, columns, uncalculatedRow } = sheet;
  refuseTooWide(name, columns.length);

  function* allRows(onProgress: (bytesRead: number) => void): Generator<Row> {
    for (const { text } of splitLines(textChunks(sheet, 'utf-8', onProgress))) {
      const [line, byColumn]: SpooledRow = JSON.parse(text);
      const given = columns.map((column) => byColumn[column] ?? '');
      const values = given.map((value) => (typeof value === 'string' ? undefined : value));
      yield { line, cells: given.map(String), values };
    }
  }

  const top = takeSample(allRows(aids.checkpoint));
  if (!top) throw new NoTable(name, 'the sheet is empty.');
  if (uncalculatedRow) {
    aids.warn(
      `formulas such as that in row ${uncalculatedRow} have no saved result, and count as empty. Open the workbook in Excel and save it to get them.`,
    );
  }
  const trimmed = top.map(({ line, cells }) => ({
    line,
    cells: cells.slice(0, cells.findLastIndex(Boolean) + 1),
  }));
  const grid = { ...findGrid(trimmed, aids.isKnownHeader), width: columns.length };
  const rows: Table['rows'] = function* (onProgress) {
    for (const row of allRows(onProgress))
      if (row.line >= grid.firstDataLine) yield { ...row, fault: whyNotData(row.cells, grid) };
  };
  return gridTable({ name, format: 'xlsx', encoding: null, separator: null, size, rows }, grid, aids);
}

/** `AB12` is in column 27. */
function columnOf(reference: string | undefined): number | undefined {
  const letters = /^[A-Z]{1,3}/.exec(reference ?? '')?.[0];
  return letters
    ? [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1
    : undefined;
}
