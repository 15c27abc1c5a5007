import { randomUUID } from 'node:crypto';
import { type Database, sql } from '#core/database/database.ts';
import type { SignIn, Visitor } from '#shared/admin/sign-ins.ts';
import { type KeptSignIn, MAX_SIGN_INS_PER_USER, unlessExpired } from './lifetime.ts';

const SELECT = `
  SELECT sign_ins.id, name AS user, 'password' AS method, address, agent,
    signed_in_at AS signedInAt, last_seen_at AS lastSeenAt
  FROM sign_ins JOIN users ON users.id = user_id`;

/** The last used first. */
function keptSignIns(site: Database): KeptSignIn[] {
  return sql<KeptSignIn>(site, `${SELECT} ORDER BY last_seen_at DESC, sign_ins.rowid DESC`).all();
}

export function listSignIns(site: Database, now: Date): SignIn[] {
  return keptSignIns(site).flatMap((kept) => unlessExpired(kept, now) ?? []);
}

export function signInWithHash(site: Database, secretHash: string, now: Date): SignIn | null {
  return unlessExpired(sql<KeptSignIn>(site, `${SELECT} WHERE secret_hash = ?`).get(secretHash), now);
}

export function startSignIn(
  site: Database,
  user: string,
  secretHash: string,
  from: Visitor,
  now: Date,
): void {
  const earlier = keptSignIns(site).filter((kept) => kept.user === user);
  const live = earlier.filter((kept) => unlessExpired(kept, now)).slice(0, MAX_SIGN_INS_PER_USER - 1);
  for (const kept of earlier) if (!live.includes(kept)) endSignIn(site, kept.id);

  const at = now.toISOString();
  const { address, agent } = from;
  sql(site, 'INSERT INTO sign_ins SELECT ?, id, ?, ?, ?, ?, ? FROM users WHERE name = ?').run(
    randomUUID(),
    secretHash,
    address,
    agent,
    at,
    at,
    user,
  );
  sql(site, 'UPDATE users SET last_sign_in_at = ?, last_address = ? WHERE name = ?').run(at, address, user);
}

export function noteSignInUse(site: Database, id: string, now: Date): void {
  sql(site, 'UPDATE sign_ins SET last_seen_at = ? WHERE id = ?').run(now.toISOString(), id);
}

export function endSignIn(site: Database, id: string): void {
  sql(site, 'DELETE FROM sign_ins WHERE id = ?').run(id);
}

export function endSignInsOf(site: Database, user: string, exceptId = ''): void {
  sql(site, 'DELETE FROM sign_ins WHERE user_id = (SELECT id FROM users WHERE name = ?) AND id <> ?').run(
    user,
    exceptId,
  );
}
