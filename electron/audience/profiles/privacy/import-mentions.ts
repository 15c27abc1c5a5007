import { type Database, sql } from '#core/database/database.ts';
import type { Traces } from '#core/traces.ts';
import { blankProblems, type ProblemKey } from './mentions.ts';

/** A file may be named after someone, a problem may quote a name, and a first row may be taken for headers. */
export function forgetInImports(db: Database, traces: Traces): void {
  for (const { id, files } of sql<{ id: number; files: string }>(db, 'SELECT id, files FROM imports').all()) {
    const redacted = traces.redactJson(files);
    if (redacted !== files) sql(db, 'UPDATE imports SET files = ? WHERE id = ?').run(redacted, id);
  }

  const problems = sql<ProblemKey & { message: string }>(
    db,
    'SELECT import_id AS importId, number, message FROM import_problems',
  );
  blankProblems(
    db,
    Iterator.from(problems.iterate())
      .filter(({ message }) => traces.areIn(message))
      .toArray(),
  );

  for (const mapping of sql<string>(db, 'SELECT mapping FROM import_mappings').pluck().all())
    if (traces.areIn(mapping)) sql(db, 'DELETE FROM import_mappings WHERE mapping = ?').run(mapping);
}
