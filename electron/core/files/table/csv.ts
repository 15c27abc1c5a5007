import { type Cell, dateText, type Table } from './table.ts';

/** Apostrophes that were there already get one more, so that a reader can take exactly one away. */
const FORMULA_START = /^'*\s*[=+\-@]/;
/** What Excel would turn into another value: 0171, a long id, 12E3, or 3-4 as a date. */
const FRAGILE_DIGITS = /^(0\d+|\d{12,}|\d+e\d+|\d{1,2}[-/]\d{1,2})$/i;

export function* csvLines({ headers, rows }: Table): Generator<string> {
  // Without the mark, Excel reads the file in the machine's code page.
  yield `\ufeff${line(headers)}`;
  for (const row of rows) yield line(row);
}

/** Takes away the apostrophe that keeps a cell from being a formula. */
export function withoutFormulaGuard(text: string): string {
  return text.startsWith("'") && FORMULA_START.test(text) ? text.slice(1) : text;
}

function line(cells: Cell[]): string {
  return `${cells.map(field).join(',')}\r\n`;
}

function field(cell: Cell): string {
  if (cell instanceof Date) return dateText(cell);
  if (typeof cell !== 'string') return String(cell ?? '');
  const text = FORMULA_START.test(cell) ? `'${cell}` : FRAGILE_DIGITS.test(cell) ? `\t${cell}` : cell;
  // A semicolon too, since that is where Excel splits in much of Europe.
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
