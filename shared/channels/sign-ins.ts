import { z } from 'zod';
import type { SignIn } from '../admin/sign-ins.ts';
import { nameSchema } from '../admin/users.ts';
import { channel, type Page, returns } from './channel.ts';

const writes = {
  writes: 'site',
  changes: ['sitedeck.signins', 'sitedeck.account.signins', 'sitedeck.users'],
} as const;
const noted = { permission: 'host', output: returns<null>() } as const;
const recorded = { ...writes, ...noted } as const;
const one = z.object({ id: z.string().max(100) });
const from = z.object({ address: z.string() });

export const signInChannels = {
  'signIns.list': channel({
    input: z.object({ user: nameSchema.optional() }),
    output: returns<Page<SignIn>>(),
    permission: 'users.manage',
  }),
  'signIns.revoke': channel({ ...writes, input: one, output: returns<SignIn>(), permission: 'users.manage' }),
  /** All of a user's, or with `id` one of them. */
  'signIns.revokeOf': channel({
    ...writes,
    input: one.partial().extend({ user: nameSchema }),
    output: returns<Page<SignIn>>(),
    permission: 'users.manage',
  }),

  // The caller's own.
  'account.signIns': channel({
    input: z.object({}),
    output: returns<Page<SignIn>>(),
    permission: 'console.use',
  }),
  'account.signOut': channel({ ...writes, input: one, output: returns<SignIn>(), permission: 'console.use' }),

  // What a server records for a user. `checkedHash` is the stored hash that the password was held against.
  'signIns.start': channel({
    ...recorded,
    input: from.extend({ agent: z.string(), secretHash: z.string(), checkedHash: z.string() }),
  }),
  'signIns.noteLink': channel({ ...noted, input: from }),
  'signIns.noteRefusal': channel({ ...noted, input: from }),
  'signIns.noteUse': channel({ ...recorded, input: one }),
  'account.changePassword': channel({
    ...recorded,
    input: z.object({ passwordHash: z.string(), checkedHash: z.string() }),
  }),
};
