import { z } from 'zod';
import { scopeNameSchema } from './profile.ts';

export const IMPORT_LIMITS = {
  files: 100,
  fileBytes: 2 * 1024 ** 3,
  columns: 500,
  rowLength: 256 * 1024,
  listedProblems: 1000,
};

export const DATE_ORDERS = ['dmy', 'mdy'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export const DECIMAL_MARKS = ['point', 'comma'] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

export const importOptionsSchema = z.object({
  /** Overrides the guess for these columns. The field `ignore` leaves one out. */
  map: z
    .array(z.object({ column: z.string().min(1).max(500), field: z.string().min(1).max(500) }))
    .max(IMPORT_LIMITS.columns)
    .default([]),
  scope: scopeNameSchema.optional(),
  encoding: z.string().min(1).max(40).optional(),
  separator: z
    .string()
    .regex(/^[^"\r\n]$/, 'Give one character.')
    .optional(),
  dateOrder: z.enum(DATE_ORDERS).optional(),
  decimal: z.enum(DECIMAL_MARKS).optional(),
});
export type ImportOptions = z.infer<typeof importOptionsSchema>;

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

export interface ImportedFile {
  name: string;
  encoding: string;
  separator: string;
  columns: { header: string; field: string }[];
}

export interface ImportReport extends Record<RowOutcome, number> {
  read: number;
  /** The first problems. `problemCount` counts them all. */
  problems: ImportProblem[];
  problemCount: number;
  /** What was assumed about a file as a whole. */
  warnings: string[];
  files: ImportedFile[];
}
