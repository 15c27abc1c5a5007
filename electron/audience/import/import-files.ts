import type { Database } from '#core/database/database.ts';
import type { Call } from '#core/feature.ts';
import type { ImportKind } from '#shared/audience/history.ts';
import type { ImportOptions, ImportReport, ImportWarning } from '#shared/audience/import.ts';
import type { Progress } from '#shared/jobs.ts';
import { rememberMapping } from './mapping/remembered.ts';
import { surveyColumns } from './mapping/survey-columns.ts';
import { targetName } from './mapping/targets.ts';
import { likeliestTables, onlyNamed, openTables } from './open-tables.ts';
import { checkMapping, describeTable, mapTable, refuseUnknownColumns } from './plan.ts';
import { addEventRows, addProfileRows } from './rows/add-rows.ts';
import type { Table } from './source/table.ts';
import type { Source } from './source/unpack.ts';
import { ImportRun } from './write/import-run.ts';

type ImportCall = Pick<Call, 'now' | 'caller' | 'progress' | 'throwIfCancelled'>;

/** Holds the indexes of a million profiles, which rows reach in no order. It lasts as long as the job's connection. */
const CACHE_KIB = 200 * 1024;

/** Runs inside the caller's transaction. Every file is read through before the first row is written. */
export function importFiles(
  db: Database,
  kind: ImportKind,
  sources: Source[],
  options: ImportOptions,
  call: ImportCall,
): ImportReport {
  const progressIn =
    (step: Progress['step'], { name, size }: Table) =>
    (done: number): void =>
      call.progress({ step, subject: name, done, total: size });
  const warnings: ImportWarning[] = [];
  const chosen = (options.only ? onlyNamed(sources, options.only) : sources).flatMap((source) => {
    call.progress({ step: 'reading', subject: source.name });
    const { tables, leftOut } = openTables(db, source, options, call.throwIfCancelled);
    const likeliest = likeliestTables(tables, kind);
    warnings.push(...leftOut);
    for (const { table, isHidden } of tables.filter((each) => !likeliest.includes(each))) {
      const reason = isHidden ? 'it is hidden' : `it does not look like ${kind}`;
      warnings.push({ message: `${table.name}: ${reason}, and was left out.`, option: 'only' });
    }
    return likeliest;
  });

  refuseUnknownColumns(chosen, options.map);
  const planned = chosen.map((open) => {
    const mapped = mapTable(open, kind, options.map);
    const type = options.type ?? mapped.remembered?.type ?? undefined;
    checkMapping(mapped, kind, { ...options, type });
    return { ...mapped, type, columns: surveyColumns(mapped, options, progressIn('reading', mapped.table)) };
  });

  db.pragma(`cache_size = -${CACHE_KIB}`);
  const run = new ImportRun(db, call, { kind, scope: options.scope });
  for (const { table, columns, type } of planned) {
    const rows = table.rows(progressIn('writing', table));
    run.beginFile(table.name);
    if (kind === 'events') addEventRows(run, rows, columns, type);
    else addProfileRows(run, rows, columns);
    const map = columns.map(({ header, target }) => ({ column: header, field: targetName(target) }));
    if (options.remember) rememberMapping(db, table, { kind, map, type: type ?? null });
  }
  warnings.push(...planned.flatMap((each) => each.warnings));
  return { ...run.finish(), warnings, files: planned.map(describeTable) };
}
