export interface Row {
  /** Where the row starts in its file, counted from 1. */
  line: number;
  cells: string[];
  /** Why the row cannot be trusted to have its cells in the right columns. */
  fault?: string;
}

/** A file as named columns and rows of clean text. Nothing after this knows the file's format. */
export interface Table {
  name: string;
  encoding: string;
  separator: string;
  /** Unique and never empty: a column without a name is called `Column 3`. */
  headers: string[];
  hasHeaderRow: boolean;
  /** The first rows, to guess from. */
  sample: Row[];
  /** Reads the file from the start each time, a piece at a time. */
  rows(onProgress: (bytesRead: number) => void): Iterable<Row>;
}
