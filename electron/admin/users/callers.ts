import { type Database, sql } from '#core/database/database.ts';
import { ADMINISTRATOR, type Caller, callerWithRoles } from '#shared/permissions.ts';
import { customRoles } from './roles.ts';

/** A user with the rights that they have now. Null for one who is disabled or gone. */
export function callerNamed(site: Database, name: string): Caller | null {
  const roles = sql<string>(
    site,
    'SELECT role FROM users JOIN user_roles ON user_id = id WHERE name = ? AND NOT is_disabled ORDER BY role',
  )
    .pluck()
    .all(name);
  return roles.length > 0 ? callerWithRoles(name, roles, customRoles(site)) : null;
}

/** The administrator who was added first, among those who are not disabled. Only a new workspace has none. */
export function ownerOf(site: Database): Caller | null {
  const name = sql<string>(
    site,
    'SELECT name FROM users JOIN user_roles ON user_id = id WHERE role = ? AND NOT is_disabled ORDER BY id LIMIT 1',
  )
    .pluck()
    .get(ADMINISTRATOR);
  return name === undefined ? null : callerNamed(site, name);
}
