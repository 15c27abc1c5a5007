import { cleanText, looksLikeEmail } from '../values/text.ts';
import { type Dialect, MalformedText, splitRecords } from './records.ts';
import type { Row } from './table.ts';

/** Where the table is in a text file, and how its cells are separated. */
export interface Layout extends Dialect {
  header: Row | null;
  /** The line of the first record that is neither a title nor the header. */
  firstDataLine: number;
  width: number;
  titleLines: number[];
}

export type HeaderTest = (text: string) => boolean;

interface Reading extends Layout {
  knownHeaders: number;
  /** The share of the rows that have as many cells as most do. */
  regularity: number;
}

const USUAL_SEPARATORS = [',', ';', '\t', '|'];
/** These are common within cells too, so they need a known header and not one row out of step. */
const RARE_SEPARATORS = [':', '~', '^', '¦', '\x1f', ' '];
const SAMPLE_ROWS = 200;
const MAX_TITLE_ROWS = 30;
const MIN_REGULARITY = 0.6;

/** Tries each separator on the start of a file. Null if none of them makes a table of it. */
export function findLayout(
  start: string,
  isKnownHeader: HeaderTest,
  named: string | undefined,
): Layout | null {
  const [, hinted] = /^"?sep=([^\n"])"?[,;\t ]*\n/i.exec(start) ?? [];
  const quote = quoteOf(start);
  const read = (separator: string): Reading => {
    const rows = sampleRows(start, { separator, quote });
    return readLayout(hinted ? rows.slice(1) : rows, { separator, quote }, isKnownHeader);
  };
  const given = named ?? hinted;
  if (given) return read(given);

  const usual = USUAL_SEPARATORS.map(read).filter((each) => each.knownHeaders > 0 || isRegular(each));
  const rare = RARE_SEPARATORS.map(read).filter(
    ({ knownHeaders, regularity, width }) => knownHeaders > 0 && regularity === 1 && width > 1,
  );
  const isSplit = ({ width }: Reading): number => Number(width > 1);
  const [best] = [...usual, ...(usual.some((each) => each.knownHeaders > 0) ? [] : rare)].sort(
    (a, b) =>
      b.knownHeaders - a.knownHeaders ||
      isSplit(b) - isSplit(a) ||
      b.regularity - a.regularity ||
      b.width - a.width,
  );
  return best ?? null;
}

/** Apostrophes, if they enclose a cell on most lines and double quotes never do. */
function quoteOf(start: string): Dialect['quote'] {
  const lines = start.split('\n', SAMPLE_ROWS).filter(Boolean);
  const enclosedBy = (quote: string): number => {
    const cell = new RegExp(`(^|[,;\t|])${quote}[^${quote}]*${quote}([,;\t|]|$)`);
    return lines.filter((line) => cell.test(line)).length;
  };
  return enclosedBy("'") >= lines.length / 2 && enclosedBy('"') === 0 ? "'" : '"';
}

function isRegular({ regularity }: Reading): boolean {
  return regularity >= MIN_REGULARITY;
}

function sampleRows(text: string, dialect: Dialect): Row[] {
  const rows: Row[] = [];
  try {
    for (const { line, cells } of splitRecords([text], dialect)) {
      const row = { line, cells: cells.map(cleanText) };
      if (filledCount(row) > 0) rows.push(row);
      if (rows.length === SAMPLE_ROWS) break;
    }
  } catch (error) {
    // The sample may end anywhere. If the file itself is malformed, reading it will say so.
    if (!(error instanceof MalformedText)) throw error;
  }
  return rows;
}

function readLayout(rows: Row[], dialect: Dialect, isKnownHeader: HeaderTest): Reading {
  const knownIn = ({ cells }: Row): number => new Set(cells.filter(isKnownHeader)).size;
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
    ...dialect,
    header,
    firstDataLine,
    width,
    titleLines: rows.slice(0, rows.length - body.length).map(({ line }) => line),
    knownHeaders: header ? knownIn(header) : 0,
    regularity: body.filter(({ cells }) => cells.length === width).length / Math.max(1, body.length),
  };
}

/** An email address, a number or a date. A bare year may well be a column's name. */
function looksLikeValue(cell: string): boolean {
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
