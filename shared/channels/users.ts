import { z } from 'zod';
import {
  type Grantee,
  nameSchema,
  newNameSchema,
  newPasswordSchema,
  ROLE_CHOICES,
  type Role,
  type User,
  withImplied,
} from '../admin/users.ts';
import { channel, type Page, returns } from './channel.ts';

const reads = { input: z.object({}), permission: 'users.manage' } as const;
const writes = {
  permission: 'users.manage',
  writes: 'site',
  changes: [
    'sitedeck.users',
    'sitedeck.roles',
    'sitedeck.grantees',
    'sitedeck.signins',
    'sitedeck.account.signins',
    'epi.shell.profile',
  ],
} as const;
/** Hashing a password is slow on purpose. */
const hashes = { ...writes, runs: 'job' } as const;

const named = z.object({ name: nameSchema });
const roles = z.array(nameSchema).min(1, 'Give at least one role.').max(100);
// What the choices imply is taken too, so that a role can be saved as it was read.
const permissions = z.array(z.enum(withImplied(ROLE_CHOICES))).max(100);

export const userChannels = {
  'users.list': channel({ ...reads, output: returns<Page<User>>() }),
  'users.add': channel({
    ...hashes,
    input: z.object({ name: newNameSchema, roles, password: newPasswordSchema.optional() }),
    output: returns<User>(),
  }),
  'users.save': channel({
    ...writes,
    input: named.extend({ roles: roles.optional(), isDisabled: z.boolean().optional() }),
    output: returns<User>(),
  }),
  /** Also ends the sign-ins that were made with the old one, except the caller's own. */
  'users.setPassword': channel({
    ...hashes,
    input: named.extend({ password: newPasswordSchema }),
    output: returns<User>(),
  }),
  'users.remove': channel({ ...writes, input: named, output: returns<User>() }),

  'roles.list': channel({ ...reads, output: returns<Page<Role>>() }),
  'roles.add': channel({
    ...writes,
    input: z.object({ name: newNameSchema, permissions }),
    output: returns<Role>(),
  }),
  'roles.save': channel({ ...writes, input: named.extend({ permissions }), output: returns<Role>() }),
  'roles.remove': channel({ ...writes, input: named, output: returns<Role>() }),

  /** Only the names, for whoever edits an access list. */
  'grantees.list': channel({
    input: z.object({}),
    output: returns<Page<Grantee>>(),
    permission: 'content.write',
  }),
};
