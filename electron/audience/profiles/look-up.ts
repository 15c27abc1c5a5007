import { type Database, sql } from '#core/database/database.ts';
import type { Profile } from '#shared/audience/profile.ts';
import { CodedError } from '#shared/errors.ts';
import { readProfiles } from './read-profiles.ts';

/** The profiles, in any scope, that have this as their profile id, email or device id. */
export function idsKnownBy(db: Database, key: string): number[] {
  return sql<number>(
    db,
    `SELECT id FROM profiles WHERE guid = @lower
     UNION SELECT id FROM profiles WHERE email_key = @lower
     UNION SELECT profile_id FROM devices WHERE scope_id IN (SELECT id FROM scopes) AND device = @key`,
  )
    .pluck()
    .all({ key, lower: key.toLowerCase() });
}

/** Someone who has a profile in several scopes is one person, and the oldest stands for them. */
export function lookUpProfile(db: Database, key: string, scope: string | undefined): Profile {
  const found = readProfiles(db, idsKnownBy(db, key)).filter(
    ({ Scope }) => scope === undefined || Scope.toLowerCase() === scope.toLowerCase(),
  );
  const [first] = found;
  const where = scope === undefined ? '' : ` in the scope ${scope}`;
  if (!first) throw new CodedError('not-found', `No profile${where} has the id, email or device id ${key}.`);
  if (new Set(found.map(({ Info, ProfileId }) => Info.Email?.toLowerCase() ?? ProfileId)).size === 1)
    return first;
  const choices = found.map(({ ProfileId, Scope }) => `${ProfileId} (scope ${Scope})`).join(', ');
  throw new CodedError('ambiguous', `${key} fits several people. Name one by profile id: ${choices}.`);
}
