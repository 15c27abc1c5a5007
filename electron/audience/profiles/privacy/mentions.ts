import { type Database, sql } from '#core/database/database.ts';
import type { Erasure } from '#shared/audience/profile.ts';
import type { Json } from '#shared/json.ts';
import { isObject } from '#shared/json.ts';
import { listed } from './person.ts';

const ERASED_MESSAGE = 'This was about someone who has been erased.';
const IDENTIFYING_FIELDS = new Set<Json | undefined>([
  'Info.Email',
  'ProfileId',
  'DeviceIds',
  'DeviceId',
  'User.Email',
]);

export interface ProblemKey {
  importId: number;
  number: number;
}

/** Takes erased people out of what others have written: the problems of imports, and the rules of segments. */
export function forgetMentions(db: Database, ids: string, keys: string[]): Pick<Erasure, 'stillMentionedBy'> {
  const gone = new Set(keys.map((key) => key.toLowerCase()));
  forgetProblems(db, ids, gone);
  const isKept = (entry: Json): boolean => !gone.has(String(entry).trim().toLowerCase());
  rewrite(db, 'segments', 'condition', isKept);
  rewrite(db, 'segment_changes', 'fields', isKept);

  // Names and searches are people's own words, which are not ours to change.
  const texts = sql<{ name: string; text: string }>(
    db,
    `SELECT name, concat_ws(' ', name, description, profile_filter, condition, profile_query, filters,
       (SELECT group_concat(fields) FROM segment_changes WHERE segment_guid = guid)) AS text
     FROM segments ORDER BY name`,
  ).all();
  const mentioning = texts.filter(({ text }) => emailsIn(text).some((email) => gone.has(email)));
  return { stillMentionedBy: mentioning.map(({ name }) => name) };
}

/** A skipped row has no profile, so its problems are known by the emails and ids that they quote. */
function forgetProblems(db: Database, ids: string, gone: Set<string>): void {
  const found: ProblemKey[] = [];
  const problems = sql<ProblemKey & { message: string; isTheirs: number | null }>(
    db,
    `SELECT import_id AS importId, number, message, profile_id IN ${listed('ids')} AS isTheirs FROM import_problems`,
  );
  for (const { importId, number, message, isTheirs } of problems.iterate({ ids })) {
    const quoted = message.toLowerCase().match(/(?<=")[^"]+(?=")/g) ?? [];
    if (isTheirs || [...emailsIn(message), ...quoted].some((key) => gone.has(key)))
      found.push({ importId, number });
  }
  blankProblems(db, found);
}

export function blankProblems(db: Database, problems: ProblemKey[]): void {
  const blank = sql(
    db,
    'UPDATE import_problems SET message = ?, profile_id = NULL WHERE import_id = @importId AND number = @number',
  );
  for (const problem of problems) blank.run(ERASED_MESSAGE, problem);
}

function rewrite(db: Database, table: string, column: string, isKept: (entry: Json) => boolean): void {
  const rows = sql<{ id: number; json: string }>(
    db,
    `SELECT rowid AS id, ${column} AS json FROM ${table} WHERE ${column} IS NOT NULL`,
  ).all();
  for (const { id, json } of rows) {
    const without = JSON.stringify(JSON.parse(json), (_key, node: Json) => withEntries(node, isKept));
    if (without !== json) sql(db, `UPDATE ${table} SET ${column} = ? WHERE rowid = ?`).run(without, id);
  }
}

/** Filters a fixed list, or a rule that names people by email or id. Any other node stays as it is. */
function withEntries(node: Json, isKept: (entry: Json) => boolean): Json {
  if (!isObject(node)) return node;
  const { kind, entries, field, test } = node;
  if (kind === 'list' && Array.isArray(entries)) return { ...node, entries: entries.filter(isKept) };
  if (!(IDENTIFYING_FIELDS.has(field) && isObject(test) && Array.isArray(test.values))) return node;
  return { ...node, test: { ...test, values: test.values.filter(isKept) } };
}

function emailsIn(text: string): string[] {
  const words = text.toLowerCase().split(/[\s",;:<>()[\]\\“”]+/);
  return words.filter((word) => word.includes('@')).map((word) => word.replace(/\.$/, ''));
}
