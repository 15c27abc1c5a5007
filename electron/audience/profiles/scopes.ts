import { type Database, sql } from '#core/database/database.ts';
import { DEFAULT_SCOPE, type Scope } from '#shared/audience/profile.ts';
import { CodedError } from '#shared/errors.ts';

/** The id of the scope with this name, which is created if it is new. */
export function ensureScope(db: Database, name: string): number {
  const known = sql<{ id: number }>(db, 'SELECT id FROM scopes WHERE name = ?').get(name);
  const insert = sql(db, 'INSERT INTO scopes (name, is_implied) VALUES (?, 1)');
  return known?.id ?? Number(insert.run(name).lastInsertRowid);
}

export function listScopes(db: Database): Scope[] {
  return sql<Scope>(db, 'SELECT name AS ScopeId, description AS Description FROM scopes ORDER BY id').all();
}

/** Creates the scope, or changes its description. */
export function saveScope(db: Database, { ScopeId, Description }: Scope): Scope {
  if (ScopeId.toLowerCase() === DEFAULT_SCOPE)
    throw new CodedError('conflict', 'The default scope cannot be changed.');
  return sql<Scope>(
    db,
    `INSERT INTO scopes (name, description, is_implied) VALUES (?, ?, 0)
     ON CONFLICT DO UPDATE SET description = excluded.description, is_implied = 0
     RETURNING name AS ScopeId, description AS Description`,
  ).get(ScopeId, Description) as Scope;
}

export function getScope(db: Database, name: string): Scope {
  const scope = sql<Scope>(
    db,
    'SELECT name AS ScopeId, description AS Description FROM scopes WHERE name = ?',
  ).get(name);
  if (!scope) throw new CodedError('not-found', `There is no scope ${name}.`);
  return scope;
}

export function removeScope(db: Database, name: string): void {
  const { ScopeId } = getScope(db, name);
  if (ScopeId === DEFAULT_SCOPE) throw new CodedError('conflict', 'The default scope cannot be removed.');
  const { changes } = sql(
    db,
    'DELETE FROM scopes WHERE name = ? AND NOT EXISTS (SELECT 1 FROM profiles WHERE scope_id = scopes.id)',
  ).run(name);
  if (changes === 0)
    throw new CodedError('conflict', `The scope ${ScopeId} has profiles. Delete them first.`);
}
