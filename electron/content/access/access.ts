import type { Database } from '#core/database/database.ts';
import {
  ACCESS_LEVELS,
  type AccessEntry,
  type AccessLevel,
  EVERYONE,
  SITE_ROLES,
} from '#shared/content/access.ts';
import { CodedError } from '#shared/errors.ts';
import type { Caller } from '#shared/permissions.ts';
import { findItem, type Item } from '../repository/items.ts';
import { primaryVersion } from '../repository/versions.ts';
import { listFinder } from './lists.ts';

/** Whom a list is held against: a caller, or a visitor who may be in visitor groups. */
export interface Principal extends Pick<Caller, 'name' | 'roles'>, Partial<Pick<Caller, 'permissions'>> {
  isInGroup?(nameOrId: string): boolean;
}

type Target = Pick<Item, 'id'>;

const DEEDS: Record<AccessLevel, string> = {
  read: 'read',
  create: 'create content below',
  edit: 'change',
  delete: 'move or delete',
  publish: 'publish',
  administer: 'administer',
};

/** No list can lock an administrator out. */
export function isAdministrator({ roles }: Principal): boolean {
  return roles.includes('administrator');
}

/** Tells what someone may do with each of many items. It remembers lists, so use it for one call only. */
export function accessOf(db: Database, principal: Principal): (item: Target, level: AccessLevel) => boolean {
  if (isAdministrator(principal)) return () => true;
  const listOf = listFinder(db);
  const isNamedBy = entryMatcher(principal);
  return ({ id }, level) =>
    listOf(id).entries.some((entry) => entry.levels.includes(level) && isNamedBy(entry));
}

export function levelsOf(db: Database, principal: Principal, item: Target): AccessLevel[] {
  const may = accessOf(db, principal);
  return ACCESS_LEVELS.filter((level) => may(item, level));
}

export function canRead(db: Database, principal: Principal, item: Target): boolean {
  return accessOf(db, principal)(item, 'read');
}

/** What cannot be read is invisible, so it is refused as if it were not there, whatever the level. */
export function requireAccess(db: Database, principal: Principal, item: Target, level: AccessLevel): void {
  const may = accessOf(db, principal);
  if (!may(item, 'read')) throw new CodedError('not-found', `There is no content ${item.id}.`);
  if (may(item, level)) return;
  throw new CodedError(
    'forbidden',
    `The access list of "${nameOf(db, item.id)}" does not let ${principal.name} ${DEEDS[level]} it.`,
  );
}

export function nameOf(db: Database, itemId: number): string {
  return primaryVersion(db, itemId, findItem(db, itemId)?.masterLanguage ?? '')?.name ?? '';
}

function entryMatcher({
  name: user,
  roles,
  permissions,
  isInGroup,
}: Principal): (entry: AccessEntry) => boolean {
  // As on the site, whoever may edit is one of its editors, whatever their own role is called.
  const standsFor = permissions?.includes('content.write') ? [...roles, 'editor'] : roles;
  const siteRoles = standsFor.flatMap((role) => SITE_ROLES.get(role) ?? []);
  const held = [EVERYONE, user ? 'Authenticated' : 'Anonymous', ...roles, ...siteRoles];
  const folded = new Set(held.map((role) => role.toLowerCase()));
  return ({ kind, name }) => {
    if (kind === 'visitorGroup') return isInGroup?.(name) ?? false;
    return kind === 'role' ? folded.has(name.toLowerCase()) : name.toLowerCase() === user.toLowerCase();
  };
}
