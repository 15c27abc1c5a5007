import type { Database } from '#core/database/database.ts';
import type { Profile } from '#shared/audience/profile.ts';
import { CodedError } from '#shared/errors.ts';
import type { Author } from '../history/journal.ts';
import { erase } from '../profiles/privacy/erase.ts';
import { holderOfGuid } from '../profiles/profile-table.ts';
import { profileIdOf, readProfiles } from '../profiles/read-profiles.ts';

/** A program may have kept the id of a profile that has since been merged, and gets the one that it became. */
export function findHolder(db: Database, guid: string): { id: number; profile: Profile } | undefined {
  const holder = holderOfGuid(db, guid.toLowerCase());
  const [profile] = holder ? readProfiles(db, [holder.id]) : [];
  return holder && profile && { id: holder.id, profile };
}

export function getInScope(db: Database, scope: string, guid: string): Profile {
  const profile = findHolder(db, guid)?.profile;
  if (profile?.Scope.toLowerCase() === scope.toLowerCase()) return profile;
  throw new CodedError('not-found', `The scope ${scope} has no profile ${guid}.`);
}

/** It does not write the file anew, as erasing a person does: programs delete profiles by the thousand. */
export function removeProfile(db: Database, scope: string, guid: string, author: Author): void {
  const id = profileIdOf(db, getInScope(db, scope, guid).ProfileId);
  erase(db, { profileIds: [id], emails: [], scope, takesSharedDevices: false }, author);
}
