import { z } from 'zod';
import type { Failure } from '../errors.ts';
import { nameSchema, newPasswordSchema, PASSWORD_LENGTH } from './users.ts';

/** A browser that is signed in to the served console. */
export interface SignIn {
  id: string;
  user: string;
  method: 'password' | 'link';
  address: string;
  /** The browser's `User-Agent`. */
  agent: string;
  signedInAt: string;
  /** Up to a minute behind. */
  lastSeenAt: string;
  /** When it ends unless it is used before then. */
  expiresAt: string;
}

/** Where a request comes from. */
export type Visitor = Pick<SignIn, 'address' | 'agent'>;

const anyPassword = z.string().max(PASSWORD_LENGTH.max);

export const credentialsSchema = z.object({ name: nameSchema, password: anyPassword });
export type Credentials = z.infer<typeof credentialsSchema>;

export const passwordChangeSchema = z.object({ current: anyPassword, password: newPasswordSchema });
export type PasswordChange = z.infer<typeof passwordChangeSchema>;

/** For a failure with the code `too-many`. */
export function secondsToWait({ details }: Pick<Failure, 'details'>): number {
  return z.object({ retryAfter: z.number() }).safeParse(details).data?.retryAfter ?? 1;
}
