import { IMPORT_LIMITS, type SourceFormat } from '#shared/audience/import.ts';
import type { Json } from '#shared/json.ts';
import { tooLarge, type Warn } from '../notes.ts';

export const SAMPLE_ROWS = 200;

export interface Row {
  /** Where the row starts in its file, counted from 1. */
  line: number;
  cells: string[];
  /** For the cells that the file itself says are not text: numbers, truth values and lists. */
  values?: (Json | undefined)[];
  /** Why the row cannot be trusted to have its cells in the right columns. */
  fault?: string;
}

/** A file as named columns and rows of clean text. Nothing after this knows how the file is parsed. */
export interface Table {
  name: string;
  format: SourceFormat;
  encoding: string | null;
  separator: string | null;
  /** Unique and never empty: a column without a name is called `Column 3`. */
  headers: string[];
  /** Where columns are nested values, the keys that lead to each. */
  paths?: string[][];
  hasHeaderRow: boolean;
  /** The first rows that have no fault, to guess from. */
  sample: Row[];
  /** What `onProgress` counts up to. */
  size: number;
  /** Reads the file from the start each time, a piece at a time. */
  rows(onProgress: (bytesRead: number) => void): Iterable<Row>;
}

export interface ReadingAids {
  isKnownHeader(text: string): boolean;
  warn: Warn;
  /** Called now and then during long work, and throws to stop it. */
  checkpoint(): void;
}

/** Null if there are no rows at all. */
export function takeSample(rows: Iterable<Row>): Row[] | null {
  const first: Row[] = [];
  for (const row of rows) if (first.push(row) === SAMPLE_ROWS) break;
  return first.length > 0 ? first.filter(({ fault }) => !fault) : null;
}

export function uniqueNames(wanted: string[]): string[] {
  const taken = new Set<string>();
  return wanted.map((each, index) => {
    const plain = each.replace(/\s+/g, ' ') || `Column ${index + 1}`;
    let name = plain;
    for (let number = 2; taken.has(name.toLowerCase()); number++) name = `${plain} ${number}`;
    taken.add(name.toLowerCase());
    return name;
  });
}

export function refuseTooWide(name: string, width: number): void {
  if (width <= IMPORT_LIMITS.columns) return;
  throw tooLarge(name, `it has ${width} columns, and the limit is ${IMPORT_LIMITS.columns}.`);
}

/** The first values of a column that are not empty. */
export function sampleValues({ sample }: Table, index: number): string[] {
  return sample.flatMap(({ cells }) => cells[index] || []);
}

/** Whether a record's key holds Profile Store's payload, whose own keys are kept exactly as they are. */
export function isPayloadKey(key: string | undefined): boolean {
  return key?.toLowerCase() === 'payload';
}
