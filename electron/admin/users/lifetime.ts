import type { SignIn } from '#shared/admin/sign-ins.ts';

const HOUR_MS = 60 * 60 * 1000;
const IDLE_MS = 12 * HOUR_MS;
export const LIFETIME_MS = 7 * 24 * HOUR_MS;

/** Bounds what one user's sign-ins can take up. The one that was used least lately gives way. */
export const MAX_SIGN_INS_PER_USER = 50;

export type KeptSignIn = Omit<SignIn, 'expiresAt'>;

/** The sign-in with its end, or null if that has passed. */
export function unlessExpired(kept: KeptSignIn | undefined, now: Date): SignIn | null {
  if (!kept) return null;
  const start = Date.parse(kept.signedInAt);
  const end = Math.min(Date.parse(kept.lastSeenAt) + IDLE_MS, start + LIFETIME_MS);
  // One that was made while `--now` set the clock ahead must not last until then.
  const isLive = start - HOUR_MS < now.getTime() && now.getTime() < end;
  return isLive ? { ...kept, expiresAt: new Date(end).toISOString() } : null;
}
