import { z } from 'zod';
import { PERMISSIONS, type Permission } from '../permissions.ts';

export interface User {
  name: string;
  roles: string[];
  isDisabled: boolean;
  hasPassword: boolean;
  /** The command line, the desktop window and the printed link act as this user. */
  isOwner: boolean;
  createdAt: string;
  lastSignInAt: string | null;
}

export interface Role {
  name: string;
  permissions: Permission[];
  isBuiltIn: boolean;
  /** How many users have it. */
  users: number;
}

/** A name that an access list can give rights to. */
export interface Grantee {
  id: string;
  kind: 'user' | 'role';
  name: string;
}

/**
 * What a custom role can be made of, each with what it cannot be used without. The rest, such as naming
 * the server's files, would let its holder take the whole workspace, and is for administrators alone.
 */
const CHOICES = {
  'content.read': ['content.deliver'],
  'content.write': ['content.read'],
  'content.publish': ['content.write'],
  'audience.read': [],
  'audience.write': ['audience.read', 'audience.track'],
  'addons.read': [],
  'addons.write': ['addons.read'],
  'workspace.manage': ['content.read'],
  'users.manage': [],
  'audit.read': [],
} satisfies Partial<Record<Permission, Permission[]>>;

export type RoleChoice = keyof typeof CHOICES;
export const ROLE_CHOICES = Object.keys(CHOICES) as RoleChoice[];

/** All that a role with these permissions may do. */
export function withImplied(chosen: readonly Permission[]): Permission[] {
  const implied: Partial<Record<Permission, Permission[]>> = CHOICES;
  const all = new Set<Permission>(['console.use', ...chosen]);
  // A set's loop also visits what is added to it meanwhile.
  for (const permission of all) for (const each of implied[permission] ?? []) all.add(each);
  return PERMISSIONS.filter((permission) => all.has(permission));
}

export const MAX_NAME_LENGTH = 100;
export const PASSWORD_LENGTH = { min: 10, max: 256 };

/** Finds a user or a role. The first user is named by the system, so this takes any name. */
export const nameSchema = z.string().trim().normalize().min(1).max(MAX_NAME_LENGTH);

/** Lists of names use commas, and a colon would let a user pass for a key. */
export const newNameSchema = nameSchema.regex(
  /^[^,:\p{Cc}\p{Cf}]*$/u,
  'A name cannot hold commas, colons or invisible characters.',
);

export const newPasswordSchema = z
  .string()
  .min(PASSWORD_LENGTH.min, `Use at least ${PASSWORD_LENGTH.min} characters.`)
  .max(PASSWORD_LENGTH.max, `Use at most ${PASSWORD_LENGTH.max} characters.`);

/** Equal for names that differ only in letter case or in how their letters are encoded. */
export function foldName(name: string): string {
  return name.normalize('NFKC').toLowerCase();
}
