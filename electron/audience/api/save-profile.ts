import { type Database, sql } from '#core/database/database.ts';
import type { SentProfile } from '#shared/audience/api/profile.ts';
import { infoOf, timeOf } from '#shared/audience/api/values.ts';
import type { Profile } from '#shared/audience/profile.ts';
import { CodedError } from '#shared/errors.ts';
import { type Author, liveJournal } from '../history/journal.ts';
import { emailKey, noFields, overlay, type ProfileFields } from '../profiles/fields.ts';
import { Intake } from '../profiles/intake.ts';
import type { ProfileTable } from '../profiles/profile-table.ts';
import { readProfiles } from '../profiles/read-profiles.ts';
import { findHolder } from './profiles.ts';

/**
 * Profile Store lets several profiles have the same email or device, and its clients count on no refusal.
 * Here a scope has one profile for each, so those that turn out to be one person are merged.
 */
export function saveProfile(
  db: Database,
  guid: string | undefined,
  sent: SentProfile,
  author: Author,
): Profile {
  const existing = guid === undefined ? undefined : findHolder(db, guid);
  const scope = sent.Scope || existing?.profile.Scope;
  if (existing && existing.profile.Scope.toLowerCase() !== scope?.toLowerCase())
    throw new CodedError(
      'conflict',
      `The profile ${guid} is in the scope ${existing.profile.Scope}, and cannot move.`,
    );

  const intake = new Intake(db, author.now, liveJournal(db, 'edit', author));
  const fields = fieldsOf(sent);
  const email = emailKey(fields.info.Email);
  if (intake.refuses(fields.info.Email, scope))
    throw new CodedError('invalid-input', `${email} is on the blacklist.`);

  const profiles = intake.profilesIn(scope);
  const namesake = email ? profiles.idByEmail(email) : undefined;
  let id: number;
  if (guid === undefined && namesake !== undefined) {
    id = namesake;
    const before = profiles.read(id);
    profiles.update(id, before, overlay(before, fields), fields.lastSeen);
  } else {
    id = existing?.id ?? profiles.create({ ...fields, info: {} }, { guid: guid?.toLowerCase() });
    intake.journal.willChange(id);
    // A fetched count that is sent back is no new statement.
    const visits = fields.visits === existing?.profile.Visits ? null : fields.visits;
    const dropped =
      sent.DeviceIds && existing?.profile.DeviceIds.filter((each) => !sent.DeviceIds?.includes(each));
    for (const device of dropped ?? []) profiles.removeDevice(id, device);
    replace(profiles, id, { ...fields, visits }, seenInEvents(db, id), namesake);
  }
  for (const device of new Set(sent.DeviceIds)) claimDevice(profiles, id, device);
  intake.finish();
  return readProfiles(db, [id])[0] as Profile;
}

function fieldsOf(sent: SentProfile): ProfileFields {
  return {
    name: sent.Name || null,
    manager: sent.ProfileManager || null,
    firstSeen: timeOf(sent.FirstSeen),
    lastSeen: timeOf(sent.LastSeen),
    visits: sent.Visits ?? null,
    info: infoOf(sent.Info),
    payload: sent.Payload ?? null,
    visitorGroups: sent.VisitorGroups,
  };
}

type Seen = Pick<ProfileFields, 'firstSeen' | 'lastSeen'>;

function seenInEvents(db: Database, id: number): Seen {
  const times = 'SELECT min(time) AS firstSeen, max(time) AS lastSeen FROM events WHERE profile_id = ?';
  return sql<Seen>(db, times).get(id) as Seen;
}

/** The times still span the events: a client sends back what it fetched, and more may have come in since. */
function replace(
  profiles: ProfileTable,
  id: number,
  sent: ProfileFields,
  seen: Seen,
  namesake: number | undefined,
): void {
  const before = profiles.read(id);
  const [firstSeen, lastSeen] = [sent.firstSeen ?? before.firstSeen, sent.lastSeen ?? before.lastSeen];
  const stated = {
    ...sent,
    // With only one time sent, the other gives way.
    firstSeen: firstSeen === null ? null : Math.min(firstSeen, sent.lastSeen ?? Infinity),
    lastSeen,
    visits: sent.visits ?? before.visits,
  };
  const after = overlay({ ...noFields(), ...seen }, stated);
  if (namesake === undefined || namesake === id) {
    profiles.update(id, before, after, sent.lastSeen);
    return;
  }
  const { Email, ...info } = after.info;
  if (before.info.Email)
    throw new CodedError('conflict', `Another profile has the email ${Email}. Two emails are two people.`);
  profiles.update(id, before, { ...after, info }, sent.lastSeen);
  profiles.merge(id, namesake);
}

/** A device's anonymous profile is this person's. Someone who is known by an email only loses the device. */
function claimDevice(profiles: ProfileTable, id: number, device: string): void {
  const owner = profiles.idByDevice(device);
  if (owner === id) return;
  if (owner !== undefined && !profiles.emailOf(owner)) {
    profiles.merge(id, owner);
    return;
  }
  if (owner !== undefined) profiles.removeDevice(owner, device);
  profiles.addDevice(id, device);
}
