import { type Database, sql } from '#core/database/database.ts';
import type { Workspace } from '#core/workspace.ts';
import type { AuditArea, AuditFilter, TargetKind } from '#shared/admin/audit.ts';
import { fold } from '#shared/audience/fold.ts';
import { DATABASE_NAMES, type DatabaseName } from '#shared/channels/channel.ts';
import { findPerson } from './targets.ts';
import { actionsSaying } from './wording.ts';

export interface EntryRow {
  database: DatabaseName;
  id: number;
  at: number;
  since: number;
  actor: string;
  addon: string | null;
  area: AuditArea;
  action: string;
  subject: string | null;
  target_kind: TargetKind | null;
  target_id: string | null;
  count: number | null;
  details: string;
}

/** The two tables, read as one log. */
export interface Search {
  count(): number;
  /** Newest first, and only as far as it is read. */
  rows(): Generator<EntryRow>;
}

const HAS_WORD = `(action IN (SELECT value FROM json_each(?))
  OR (target_kind = 'profile' AND target_id IN (SELECT value FROM json_each(?)))
  OR instr(audit_fold(concat_ws(' ', actor, addon, subject,
       (SELECT group_concat(atom, ' ') FROM json_tree(details)))), ?))`;

const prepared = new WeakSet<Database>();

export function search(workspace: Workspace, filter: AuditFilter, mayReadPeople: boolean): Search {
  const { text = '', user, area, from, until, language } = filter;
  const words = [...new Set(fold(text).split(/\s+/).filter(Boolean))];
  const people = words.length > 0 && mayReadPeople ? peopleInLog(workspace) : [];
  const wordValues = (word: string): string[] => [
    JSON.stringify(actionsSaying(word, language)),
    JSON.stringify(people.filter(({ searchText }) => searchText.includes(word)).map(({ id }) => id)),
    word,
  ];

  const tests: [string, unknown[]][] = words.map((word) => [HAS_WORD, wordValues(word)]);
  if (user) tests.unshift(['actor = ? COLLATE NOCASE', [user]]);
  if (area) tests.unshift(['area = ?', [area]]);
  if (from) tests.unshift(['at >= ?', [Date.parse(from)]]);
  if (until) tests.unshift(['at < ?', [Date.parse(until)]]);
  const matches = `FROM audit_log WHERE ${tests.map(([test]) => test).join(' AND ') || 'true'}`;
  const values = tests.flatMap(([, each]) => each);

  const countIn = (name: DatabaseName): number =>
    Number(withFolding(workspace[name]).prepare(`SELECT count(*) ${matches}`).pluck().get(values));
  const rowsIn = (name: DatabaseName): IterableIterator<EntryRow> =>
    withFolding(workspace[name])
      .prepare<unknown[], EntryRow>(`SELECT '${name}' AS database, * ${matches} ORDER BY at DESC, id DESC`)
      .iterate(values);
  return {
    count: () => countIn('site') + countIn('audience'),
    rows: () => newestFirst(rowsIn),
  };
}

export function usersInLog(workspace: Workspace): string[] {
  return distinct(workspace, 'SELECT DISTINCT actor COLLATE NOCASE FROM audit_log').sort((a, b) =>
    a.localeCompare(b),
  );
}

function peopleInLog(workspace: Workspace): { id: string; searchText: string }[] {
  const ids = distinct(workspace, "SELECT DISTINCT target_id FROM audit_log WHERE target_kind = 'profile'");
  return ids.map((id) => ({ id, searchText: findPerson(workspace.audience, id)?.searchText ?? '' }));
}

function distinct(workspace: Workspace, query: string): string[] {
  return [...new Set(DATABASE_NAMES.flatMap((name) => sql<string>(workspace[name], query).pluck().all()))];
}

function* newestFirst(rowsIn: (name: DatabaseName) => Iterator<EntryRow>): Generator<EntryRow> {
  const [one, other] = [rowsIn('site'), rowsIn('audience')];
  try {
    let [a, b] = [one.next(), other.next()];
    while (!a.done || !b.done) {
      if (!a.done && (b.done || a.value.at >= b.value.at)) {
        yield a.value;
        a = one.next();
      } else {
        yield b.value;
        b = other.next();
      }
    }
  } finally {
    // A statement that is left half read keeps its connection busy.
    one.return?.();
    other.return?.();
  }
}

function withFolding(db: Database): Database {
  if (!prepared.has(db)) prepared.add(db.function('audit_fold', { deterministic: true }, fold));
  return db;
}
