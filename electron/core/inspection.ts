import type { Damage } from '#shared/admin/check.ts';
import type { DatabaseName } from '#shared/channels/channel.ts';
import type { Database } from './database/database.ts';
import type { Call } from './feature.ts';
import type { WorkspacePaths } from './workspace.ts';

export type Supervisor = Pick<Call, 'progress' | 'throwIfCancelled'>;

/** One thing that `check` looks at. Others may write meanwhile, and the database may be of an earlier format. */
export interface Inspection {
  /** It is skipped if this database is damaged. */
  database: DatabaseName;
  /** The first format that has its tables. */
  since?: number;
  run(db: Database, paths: WorkspacePaths, supervisor: Supervisor): Damage[] | Promise<Damage[]>;
}

const EXAMPLES = 5;

/** However many rows break a rule, that is one problem. */
export function damagedRows(
  about: Pick<Damage, 'area' | 'kind' | 'detail'>,
  ids: Iterable<unknown>,
): Damage[] {
  const examples: unknown[] = [];
  let count = 0;
  for (const id of ids) if (count++ < EXAMPLES) examples.push(id);
  const subject = examples.join(', ') + (count > EXAMPLES ? ', …' : '');
  return count > 0 ? [{ ...about, remedy: 'restore', subject, count }] : [];
}

/** A rule, as a query for the ids of the rows that break it. One statement sees one state of the database. */
export function rowRule(about: Pick<Damage, 'area' | 'kind'>, query: string): Inspection['run'] {
  return (db) => damagedRows(about, db.prepare(query).pluck().iterate());
}
