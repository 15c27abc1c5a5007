import { z } from 'zod';
import type { ImportCounts, ImportKind } from './history.ts';
import { scopeNameSchema } from './profile.ts';

export const IMPORT_LIMITS = {
  files: 100,
  fileBytes: 2 * 1024 ** 3,
  /** All that is in one archive or workbook. */
  unpackedBytes: 4 * 1024 ** 3,
  columns: 500,
  rowLength: 256 * 1024,
  listedProblems: 1000,
};

export const IMPORT_KINDS = ['profiles', 'events'] as const satisfies ImportKind[];

export const DATE_ORDERS = ['dmy', 'mdy'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export const DECIMAL_MARKS = ['point', 'comma'] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

/** What Windows, Mac and DOS programs save text in, when it is not Unicode. */
export const CODE_PAGES = [
  'windows-1252',
  'windows-1250',
  'windows-1251',
  'windows-1254',
  'windows-1257',
  'windows-1253',
  'shift_jis',
  'gbk',
  'big5',
  'cp949',
  'windows-1255',
  'windows-1256',
  'windows-874',
  'windows-1258',
  'macintosh',
  'cp850',
  'cp852',
  'cp866',
] as const;

export const eventTypeSchema = z.string().trim().min(1).max(200);

/** How bytes become tables. */
export const readingOptionsSchema = z.object({
  encoding: z.string().min(1).max(40).optional(),
  /** A blank stands for columns that are padded with blanks. */
  separator: z
    .string()
    .regex(/^[^"\r\n]$/, 'Give one character.')
    .optional(),
});
export type ReadingOptions = z.infer<typeof readingOptionsSchema>;

export const importOptionsSchema = readingOptionsSchema.extend({
  /** Overrides the guess for these columns, in one table or in all. The field `ignore` leaves one out. */
  map: z
    .array(
      z.object({
        column: z.string().min(1).max(1000),
        field: z.string().min(1).max(1000),
        table: z.string().optional(),
      }),
    )
    .max(IMPORT_LIMITS.columns * IMPORT_LIMITS.files)
    .default([]),
  /** The sheets, or the files in an archive, to read. Default: those that hold what is being imported. */
  only: z.array(z.string().min(1)).min(1).max(1000).optional(),
  scope: scopeNameSchema.optional(),
  dateOrder: z.enum(DATE_ORDERS).optional(),
  decimal: z.enum(DECIMAL_MARKS).optional(),
  /** Starts from the mapping that is remembered for the same column names, instead of the guess. */
  remembered: z.boolean().default(false),
  /** Keeps the mapping for the next file with these column names. */
  remember: z.boolean().default(false),
});
/** `type` is that of events whose rows give none. */
export type ImportOptions = z.infer<typeof importOptionsSchema> & { type?: string };

/** An option that may mend a failure, as `{option}` in its details, or undo what a warning says was assumed. */
export type Remedy = 'map' | 'only' | 'type' | 'encoding' | 'separator' | 'dateOrder' | 'decimal';

export interface ImportWarning {
  message: string;
  option: Remedy | null;
}

/** The details of an `ambiguous` failure: importing again with one of the choices settles it. */
export type ImportQuestion = {
  option: 'encoding' | 'dateOrder' | 'decimal';
  file: string;
  line: number;
  column: string | null;
  /** What the file says there, unless that is the very question. */
  text: string | null;
  choices: { value: string; reading: string }[];
};

interface ImportProblem {
  file: string;
  line: number;
  message: string;
}

/**
 * What became of a row:
 * - `created` a profile;
 * - `updated` one that was there before the import;
 * - `merged` into one that an earlier row had made or changed, or joined two profiles;
 * - `skipped`, with a problem that says why.
 */
export const ROW_OUTCOMES = ['created', 'updated', 'merged', 'skipped'] as const;
export type RowOutcome = (typeof ROW_OUTCOMES)[number];

export type SourceFormat = 'text' | 'xlsx' | 'json';

/** A file, a sheet or a file in an archive, and how it is read. */
export interface ImportedFile {
  /** `export.zip/members.csv` or `book.xlsx/Sheet1` for one that is inside another. */
  name: string;
  format: SourceFormat;
  /** The product that it was recognised as an export from. */
  layout: string | null;
  encoding: string | null;
  separator: string | null;
  isRemembered: boolean;
  columns: { header: string; field: string }[];
}

export interface ImportReport extends ImportCounts {
  importId: number;
  /** The first problems. `problemCount` counts them all. */
  problems: ImportProblem[];
  /** What was assumed about a file as a whole. */
  warnings: ImportWarning[];
  files: ImportedFile[];
}

export interface PreviewTable extends ImportedFile {
  /** Whether it is read unless the user chooses otherwise. */
  isChosen: boolean;
  /** With the first values that are not empty, and where the column goes if it is kept as a field of its own. */
  columns: { header: string; field: string; ownField: string; values: string[] }[];
}

export interface ImportPreview {
  kind: ImportKind;
  /** The event type that is remembered with the mapping. */
  type: string | null;
  tables: PreviewTable[];
  warnings: ImportWarning[];
}
