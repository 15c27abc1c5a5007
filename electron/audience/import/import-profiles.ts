import type { Database } from '#core/database/database.ts';
import type { Call } from '#core/feature.ts';
import { type InputFile, invalidFile } from '#core/files/input-file.ts';
import {
  IMPORT_LIMITS,
  type ImportedFile,
  type ImportOptions,
  type ImportReport,
} from '#shared/audience/import.ts';
import { CodedError } from '#shared/errors.ts';
import { isKnownHeader } from './mapping/header-names.ts';
import { mapColumns } from './mapping/map-columns.ts';
import { surveyColumns, type TypedColumn } from './mapping/survey-columns.ts';
import { targetName } from './mapping/targets.ts';
import type { Warn } from './notes.ts';
import { addProfileRows } from './profile-rows.ts';
import { openDelimited } from './source/delimited.ts';
import type { Table } from './source/table.ts';
import { ImportRun } from './write/import-run.ts';

type ImportCall = Pick<Call, 'now' | 'caller' | 'progress' | 'throwIfCancelled'>;

interface PlannedFile {
  file: InputFile;
  table: Table;
  columns: TypedColumn[];
}

/** Holds the indexes of a million profiles, which rows reach in no order. It lasts as long as the job's connection. */
const CACHE_KIB = 200 * 1024;

/** Runs inside the caller's transaction. Every file is read through before the first row is written. */
export function importProfiles(
  db: Database,
  files: InputFile[],
  options: ImportOptions,
  call: ImportCall,
): ImportReport {
  const warnings: string[] = [];
  const planned = files.map((file) =>
    plan(file, options, call, (message) => warnings.push(`${file.name}: ${message}`)),
  );

  db.pragma(`cache_size = -${CACHE_KIB}`);
  const run = new ImportRun(db, call, { kind: 'profiles', scope: options.scope });
  for (const { file, table, columns } of planned) {
    const rows = table.rows((done) =>
      call.progress({ step: 'writing', subject: file.name, done, total: file.size }),
    );
    run.beginFile(file.name);
    addProfileRows(run, rows, columns);
  }
  return { ...run.finish(), warnings, files: planned.map(describe) };
}

function plan(file: InputFile, options: ImportOptions, call: ImportCall, warn: Warn): PlannedFile {
  if (file.size > IMPORT_LIMITS.fileBytes) {
    const limit = IMPORT_LIMITS.fileBytes / 1024 ** 3;
    throw new CodedError(
      'too-large',
      `${file.name}: the file is larger than ${limit} GB. Split it into several.`,
    );
  }
  const onProgress = (done: number): void =>
    call.progress({ step: 'reading', subject: file.name, done, total: file.size });
  onProgress(0);
  const table = openDelimited(file, options, { isKnownHeader, warn, checkpoint: call.throwIfCancelled });
  const columns = mapColumns(table, options.map);

  if (options.map.length === 0 && columns.every(({ target }) => target.field === 'Payload')) {
    // Any text at all is a table of one column.
    if (columns.length === 1) {
      throw invalidFile(
        file.name,
        'this is not a table of people: it has one column, and no emails, ids or names in it. If it has, say so with --map or --separator.',
      );
    }
    warn(
      'no column was recognised as an email, an id or a name, so each row is an anonymous profile. Use --map to change that.',
    );
  }
  return { file, table, columns: surveyColumns(table, columns, options, { warn, onProgress }) };
}

function describe({ table: { name, encoding, separator }, columns }: PlannedFile): ImportedFile {
  const inFileOrder = columns.toSorted((a, b) => a.index - b.index);
  return {
    name,
    encoding,
    separator,
    columns: inFileOrder.map(({ header, target }) => ({ header, field: targetName(target) })),
  };
}
