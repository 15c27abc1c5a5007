import { type Database, sql } from '#core/database/database.ts';
import { foldName, type User } from '#shared/admin/users.ts';
import { CodedError } from '#shared/errors.ts';
import { ADMINISTRATOR } from '#shared/permissions.ts';
import { ownerOf } from './callers.ts';

/** What a sign-in is checked against. It never leaves the main process. */
export interface Account {
  name: string;
  passwordHash: string | null;
  isDisabled: number;
  lastAddress: string | null;
}

interface UserRow extends Pick<User, 'name' | 'createdAt' | 'lastSignInAt'> {
  roles: string;
  isDisabled: number;
  hasPassword: number;
}

/** SQLite ignores letter case only in English, so names are compared here. */
function named<Row extends { name: string }>(rows: Row[], name: string): Row | undefined {
  const wanted = foldName(name);
  return rows.find((row) => foldName(row.name) === wanted);
}

export function listUsers(site: Database): User[] {
  const owner = ownerOf(site)?.name;
  return sql<UserRow>(
    site,
    `SELECT name, (SELECT json_group_array(role ORDER BY role) FROM user_roles WHERE user_id = id) AS roles,
       is_disabled AS isDisabled, password_hash IS NOT NULL AS hasPassword,
       created_at AS createdAt, last_sign_in_at AS lastSignInAt
     FROM users ORDER BY id`,
  )
    .all()
    .map((row) => ({
      ...row,
      roles: JSON.parse(row.roles),
      isDisabled: row.isDisabled === 1,
      hasPassword: row.hasPassword === 1,
      isOwner: row.name === owner,
    }));
}

export function requireUser(site: Database, name: string): User {
  const user = named(listUsers(site), name);
  if (!user) throw new CodedError('not-found', `There is no user "${name}".`);
  return user;
}

export function findAccount(site: Database, name: string): Account | undefined {
  const accounts = sql<Account>(
    site,
    'SELECT name, password_hash AS passwordHash, is_disabled AS isDisabled, last_address AS lastAddress FROM users',
  );
  return named(accounts.all(), name);
}

/** Those who are not disabled. */
export function administrators(site: Database): User[] {
  return listUsers(site).filter(({ roles, isDisabled }) => roles.includes(ADMINISTRATOR) && !isDisabled);
}

export function setRoles(site: Database, name: string, roles: string[]): void {
  sql(site, 'DELETE FROM user_roles WHERE user_id = (SELECT id FROM users WHERE name = ?)').run(name);
  for (const role of roles)
    sql(site, 'INSERT INTO user_roles SELECT id, ? FROM users WHERE name = ?').run(role, name);
}

export function setDisabled(site: Database, name: string, isDisabled: boolean): void {
  sql(site, 'UPDATE users SET is_disabled = ? WHERE name = ?').run(Number(isDisabled), name);
}

export function setPasswordHash(site: Database, name: string, hash: string): void {
  sql(site, 'UPDATE users SET password_hash = ? WHERE name = ?').run(hash, name);
}

export function removeUser(site: Database, name: string): void {
  sql(site, 'DELETE FROM users WHERE name = ?').run(name);
}
