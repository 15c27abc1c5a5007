import { NoTable } from '../notes.ts';
import { looksLikeEmail } from '../values/text.ts';
import { type ReadingAids, type Row, refuseTooWide, type Table, takeSample, uniqueNames } from './table.ts';

/** Where the table is among the rows of a text file or a sheet. */
export interface Grid {
  header: Row | null;
  /** The line of the first row that is neither a title nor the header. */
  firstDataLine: number;
  width: number;
  hasTitle: boolean;
  knownHeaders: number;
  /** The share of the rows that are as wide as the table. */
  regularity: number;
}

const MAX_TITLE_ROWS = 30;
const TOTAL_LABEL = /^(grand |sub)?(totals?|totalt|sum|summa|summe|gesamt):?$/i;

/** Finds the header among a file's first rows that are not empty. */
export function findGrid(rows: Row[], isKnownHeader: ReadingAids['isKnownHeader']): Grid {
  const knownIn = ({ cells }: Row): number => new Set(cells.filter((cell) => isKnownHeader(cell))).size;
  const top = rows.slice(0, MAX_TITLE_ROWS);
  const usualWidth = commonestWidth(rows);
  const isWide = (row: Row): boolean => row.cells.length >= usualWidth && filledCount(row) > usualWidth / 2;

  // One known word may be a value or a note's label, unless it stands above an email address.
  const named = top.filter(
    (row, index) =>
      !row.cells.some(looksLikeEmail) &&
      (knownIn(row) > 1 ||
        row.cells.some((cell, at) => isKnownHeader(cell) && looksLikeEmail(top[index + 1]?.cells[at] ?? ''))),
  );
  const firstData = top.find((row) => isWide(row) && row.cells.some(looksLikeValue));
  const aboveData = top.filter(
    (row) => row.line < (firstData?.line ?? Infinity) && filledCount(row) > usualWidth / 2,
  );
  const header = firstWithMost(named, knownIn) ?? firstWithMost(aboveData, filledCount) ?? null;

  const firstDataLine = header ? header.line + 1 : (firstData?.line ?? 1);
  const body = rows.filter(({ line }) => line >= (header?.line ?? firstDataLine));
  const width = header?.cells.length ?? usualWidth;
  return {
    header,
    firstDataLine,
    width,
    hasTitle: body.length < rows.length,
    knownHeaders: header ? knownIn(header) : 0,
    regularity: body.filter(({ cells }) => cells.length === width).length / Math.max(1, body.length),
  };
}

/** Names the columns and takes the sample. `source.rows` gives the rows below the header. */
export function gridTable(
  source: Omit<Table, 'headers' | 'hasHeaderRow' | 'sample'>,
  { header, firstDataLine, width, hasTitle }: Grid,
  { warn, checkpoint }: ReadingAids,
): Table {
  refuseTooWide(source.name, width);
  const sample = takeSample(source.rows(checkpoint));
  if (!sample) throw new NoTable(source.name, 'there are no rows below the column names.');
  if (hasTitle)
    warn(`the table starts at line ${header?.line ?? firstDataLine}. What stands above it was left out.`);
  if (!header) warn('no row names the columns, so they are called Column 1, Column 2 and so on.');
  const headers = uniqueNames(Array.from({ length: width }, (_, index) => header?.cells[index] ?? ''));
  return { ...source, headers, hasHeaderRow: header !== null, sample };
}

/** Why a row that stands in the table is not one of its rows, if it is not. */
export function whyNotData(cells: string[], { header }: Grid): string | undefined {
  if (header?.cells.every((name, index) => name === (cells[index] ?? '')))
    return 'The row repeats the column names.';
  if (TOTAL_LABEL.test(cells[0] ?? '') && !cells.some(looksLikeEmail)) return 'The row holds totals.';
  return undefined;
}

/** An email address, a number or a date. A bare year may well be a column's name. */
export function looksLikeValue(cell: string): boolean {
  return looksLikeEmail(cell) || (/^[-+]?\d[\d\s.,:/TZ+-]*$/.test(cell) && !/^(19|20)\d\d$/.test(cell));
}

function commonestWidth(rows: Row[]): number {
  const widestFirst = rows.map(({ cells }) => cells.length).sort((a, b) => b - a);
  const groups = [...Map.groupBy(widestFirst, (width) => width).values()];
  return firstWithMost(groups, (group) => group.length)?.[0] ?? 0;
}

function filledCount({ cells }: Row): number {
  return cells.filter(Boolean).length;
}

function firstWithMost<Item>(items: Item[], amountOf: (item: Item) => number): Item | undefined {
  return items.toSorted((a, b) => amountOf(b) - amountOf(a))[0];
}
