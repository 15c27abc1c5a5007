import { cleanText } from '../../values/text.ts';
import { findGrid, type Grid, looksLikeValue } from '../grid.ts';
import { type ReadingAids, type Row, SAMPLE_ROWS } from '../table.ts';
import { findGutters } from './aligned.ts';
import { type Dialect, MalformedText, splitRecords } from './records.ts';

export interface Reading extends Dialect, Grid {}

const USUAL_SEPARATORS = [',', ';', '\t', '|'];
/** These are common within cells too, so they need a known header and not one row out of step. */
const RARE_SEPARATORS = [':', '~', '^', '¦', '\x1f'];
const MIN_REGULARITY = 0.6;
const MIN_PADDED_REGULARITY = 0.9;

/** Tries each separator on the start of a file. Null if none of them makes a table of it. */
export function findDialect(
  start: string,
  isKnownHeader: ReadingAids['isKnownHeader'],
  named: string | undefined,
): Reading | null {
  const [, hinted] = /^"?sep=([^\n"])"?[,;\t ]*\n/i.exec(start) ?? [];
  const quote = quoteOf(start);
  const rowsIn = (dialect: Dialect): Row[] => sampleRows(start, dialect).slice(hinted ? 1 : 0);
  const readAs = (dialect: Dialect): Reading => ({ ...dialect, ...findGrid(rowsIn(dialect), isKnownHeader) });
  const read = (separator: string): Reading => readAs({ separator, quote });

  // Where cells are empty or hold blanks of their own, only their places on the line tell them apart.
  function readPadded(): Reading {
    const byRuns = read(' ');
    const gutters = findGutters(start);
    if (gutters.length === 0) return byRuns;
    const byPlace = readAs({ separator: ' ', quote, gutters });
    const isPlain = byRuns.regularity === 1 && byRuns.knownHeaders >= byPlace.knownHeaders;
    return isPlain || (byRuns.regularity >= MIN_PADDED_REGULARITY && byPlace.width < byRuns.width)
      ? byRuns
      : byPlace;
  }

  const given = named ?? hinted;
  if (given) return given === ' ' ? readPadded() : read(given);

  const usual = USUAL_SEPARATORS.map(read).filter(
    ({ knownHeaders, regularity }) => knownHeaders > 0 || regularity >= MIN_REGULARITY,
  );
  if (usual.some(({ knownHeaders }) => knownHeaders > 0)) return best(usual);

  const rare = RARE_SEPARATORS.map(read).filter(
    ({ knownHeaders, regularity, width }) => knownHeaders > 0 && regularity === 1 && width > 1,
  );
  const padded = readPadded();
  const isFigures = (): boolean =>
    rowsIn(padded).filter(({ cells }) => cells.filter(looksLikeValue).length > 1).length > 1 &&
    !usual.some(({ width }) => width >= padded.width || (width > 1 && !/^ | {2}/m.test(start)));
  const isPadded =
    padded.width > 1 &&
    padded.regularity >= MIN_PADDED_REGULARITY &&
    (padded.knownHeaders > 0 || isFigures());
  return best([...usual, ...rare, ...(isPadded ? [padded] : [])]);
}

function best(readings: Reading[]): Reading | null {
  const isSplit = ({ width }: Reading): number => Number(width > 1);
  const [first] = readings.toSorted(
    (a, b) =>
      b.knownHeaders - a.knownHeaders ||
      isSplit(b) - isSplit(a) ||
      b.regularity - a.regularity ||
      b.width - a.width,
  );
  return first ?? null;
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

/** False for an empty row, and for the line of dashes that database tools put below the header. */
export function hasContent(cells: string[]): boolean {
  return cells.some((cell) => cell !== '' && !/^[-=]{2}[-=+ ]*$/.test(cell));
}

function sampleRows(text: string, dialect: Dialect): Row[] {
  const rows: Row[] = [];
  try {
    for (const { line, cells } of splitRecords([text], dialect)) {
      const row = { line, cells: cells.map(cleanText) };
      if (hasContent(row.cells)) rows.push(row);
      if (rows.length === SAMPLE_ROWS) break;
    }
  } catch (error) {
    // The sample may end anywhere. If the file itself is malformed, reading it will say so.
    if (!(error instanceof MalformedText)) throw error;
  }
  return rows;
}
