import { CodedError } from './errors.ts';

export const PERMISSIONS = [
  'console.use',
  'content.read',
  'content.write',
  'content.publish',
  /** Reading what is published, as a site's visitor does. */
  'content.deliver',
  'audience.read',
  'audience.write',
  /** Recording events, and learning nothing in return. */
  'audience.track',
  'addons.read',
  'addons.write',
  'workspace.manage',
  /** A backup holds everything, and a restore replaces the users, so no custom role has this. */
  'workspace.backup',
  'users.manage',
  'audit.read',
  /** Naming a file by its path on the machine that holds the workspace. */
  'files.read',
  'files.write',
] as const;

/**
 * No role gives the last two. `workspaces.switch` reaches beyond the workspace, so only whoever started
 * Sitedeck has it. `host` guards what a server records after it has checked a password.
 */
export type Permission = (typeof PERMISSIONS)[number] | 'workspaces.switch' | 'host';

/** Who makes a call. */
export interface Caller {
  name: string;
  roles: string[];
  permissions: Permission[];
  /** The key of the add-on that acts for this user, if one does. */
  addon?: string;
  /** The id of the sign-in, for a user of the served console. */
  signIn?: string;
}

export const ADMINISTRATOR = 'administrator';

export const BUILT_IN_ROLES = new Map<string, readonly Permission[]>([
  [ADMINISTRATOR, PERMISSIONS],
  ['editor', ['console.use', 'content.read', 'content.write', 'content.publish', 'content.deliver']],
  ['marketer', ['console.use', 'audience.read', 'audience.write', 'audience.track']],
]);

/** `custom` has the permissions of the roles that are not built in. */
export function callerWithRoles(
  name: string,
  roles: string[],
  custom?: ReadonlyMap<string, readonly Permission[]>,
): Caller {
  const permissions = new Set(roles.flatMap((role) => BUILT_IN_ROLES.get(role) ?? custom?.get(role) ?? []));
  return { name, roles, permissions: [...permissions] };
}

/** The user as the desktop window, the command line and the printed link act. */
export function asMachineOwner(user: Caller): Caller {
  return { ...user, permissions: [...user.permissions, 'workspaces.switch'] };
}

/** A server that records something about a user, and can do nothing else in their name. */
export function hostFor(name: string, signIn?: string): Caller {
  return { name, roles: [], permissions: ['host'], signIn };
}

export const KEY_RIGHTS = ['track', 'read', 'write', 'content'] as const;
export type KeyRight = (typeof KEY_RIGHTS)[number];

/** Write includes track and read, since a change is answered with what it saved. */
const KEY_PERMISSIONS: Record<KeyRight, readonly Permission[]> = {
  track: ['audience.track'],
  read: ['audience.read'],
  write: ['audience.track', 'audience.read', 'audience.write'],
  content: ['content.deliver'],
};

export function callerWithKey(name: string, rights: readonly KeyRight[]): Caller {
  const permissions = new Set(rights.flatMap((right) => KEY_PERMISSIONS[right]));
  return {
    name: `key:${name}`,
    roles: rights.includes('content') ? ['delivery'] : [],
    permissions: [...permissions],
  };
}

/** Whoever asks for content without a key, where that is allowed. */
export const ANONYMOUS_VISITOR: Caller = { name: '', roles: [], permissions: ['content.deliver'] };

export function requirePermission(caller: Caller, permission: Permission): void {
  if (caller.permissions.includes(permission)) return;
  throw new CodedError(
    'forbidden',
    `${caller.name || 'An anonymous visitor'} lacks the permission "${permission}".`,
  );
}

/** Nobody hands on, to a role, a key or an add-on, what they may not do themselves. */
export function requireHeld(caller: Caller, permissions: readonly Permission[], receiver: string): void {
  const lacking = permissions.find((permission) => !caller.permissions.includes(permission));
  if (!lacking) return;
  throw new CodedError(
    'forbidden',
    `${receiver} has the permission "${lacking}", which ${caller.name} lacks.`,
  );
}
