import { type Database, sql } from '#core/database/database.ts';
import { foldName, type Role, withImplied } from '#shared/admin/users.ts';
import { EVERYONE } from '#shared/content/access.ts';
import { CodedError } from '#shared/errors.ts';
import { BUILT_IN_ROLES, type Permission } from '#shared/permissions.ts';

/** Access lists have a meaning of their own for these. */
const RESERVED_NAMES = [EVERYONE, 'Anonymous', 'Authenticated', 'delivery'].map(foldName);

export function customRoles(site: Database): Map<string, Permission[]> {
  const rows = sql<{ name: string; permissions: string }>(site, 'SELECT * FROM roles ORDER BY rowid').all();
  return new Map(rows.map(({ name, permissions }) => [name, JSON.parse(permissions)]));
}

export function listRoles(site: Database): Role[] {
  const holders = sql<number>(site, 'SELECT count(*) FROM user_roles WHERE role = ?').pluck();
  return [...BUILT_IN_ROLES, ...customRoles(site)].map(([name, permissions]) => ({
    name,
    permissions: [...permissions],
    isBuiltIn: BUILT_IN_ROLES.has(name),
    users: holders.get(name) ?? 0,
  }));
}

export function requireRole(site: Database, name: string): Role {
  const roles = listRoles(site);
  const role = roles.find((each) => foldName(each.name) === foldName(name));
  if (role) return role;
  const known = roles.map((each) => each.name).join(', ');
  throw new CodedError('not-found', `There is no role "${name}". The roles are ${known}.`);
}

export function addRole(site: Database, name: string, chosen: Permission[]): Role {
  if (RESERVED_NAMES.includes(foldName(name)))
    throw new CodedError('conflict', `Access lists use "${name}" for something else. Choose another name.`);
  const namesake = listRoles(site).find((each) => foldName(each.name) === foldName(name));
  if (namesake) throw new CodedError('conflict', `There is already a role named "${namesake.name}".`);
  sql(site, 'INSERT INTO roles VALUES (?, ?)').run(name, JSON.stringify(withImplied(chosen)));
  return requireRole(site, name);
}

export function saveRole(site: Database, role: Role, chosen: Permission[]): Role {
  refuseBuiltIn(role);
  const permissions = withImplied(chosen);
  sql(site, 'UPDATE roles SET permissions = ? WHERE name = ?').run(JSON.stringify(permissions), role.name);
  return { ...role, permissions };
}

export function removeRole(site: Database, role: Role): void {
  refuseBuiltIn(role);
  if (role.users > 0) {
    const holders = role.users === 1 ? 'A user has' : `${role.users} users have`;
    throw new CodedError('conflict', `${holders} the role "${role.name}". Give them another first.`);
  }
  sql(site, 'DELETE FROM roles WHERE name = ?').run(role.name);
}

function refuseBuiltIn({ name, isBuiltIn }: Role): void {
  if (isBuiltIn) throw new CodedError('conflict', `The role "${name}" is built in, and stays as it is.`);
}
