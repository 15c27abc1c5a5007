import { type Database, sql } from '#core/database/database.ts';
import { isCountryCode } from '#shared/audience/country.ts';
import type { ContactKind, Profile } from '#shared/audience/profile.ts';
import { isoTime } from '#shared/audience/time.ts';
import { CodedError } from '#shared/errors.ts';
import { CONTACT_FLAGS } from './fields.ts';

interface ProfileRow {
  guid: string;
  scope: string;
  devices: string;
  name: string | null;
  manager: string | null;
  first_seen: number | null;
  last_seen: number | null;
  visits: number;
  updated_at: number;
  contact_flags: number;
  country_key: string | null;
  info: string;
  payload: string | null;
  visitor_groups: string | null;
}

/** In the order of the ids. */
export function readProfiles(db: Database, ids: number[]): Profile[] {
  return sql<ProfileRow>(
    db,
    `SELECT p.*, scopes.name AS scope,
       (SELECT json_group_array(device ORDER BY device) FROM devices WHERE profile_id = p.id) AS devices
     FROM json_each(?) AS wanted
     JOIN profiles AS p ON p.id = wanted.value
     JOIN scopes ON scopes.id = p.scope_id
     ORDER BY wanted.key`,
  )
    .all(JSON.stringify(ids))
    .map(toProfile);
}

export function findProfile(db: Database, guid: string): Profile | undefined {
  const id = findId(db, guid);
  return id === undefined ? undefined : readProfiles(db, [id])[0];
}

export function getProfile(db: Database, guid: string): Profile {
  return findProfile(db, guid) ?? refuseUnknown(guid);
}

export function profileIdOf(db: Database, guid: string): number {
  return findId(db, guid) ?? refuseUnknown(guid);
}

function findId(db: Database, guid: string): number | undefined {
  return sql<{ id: number }>(db, 'SELECT id FROM profiles WHERE guid = ?').get(guid.toLowerCase())?.id;
}

function refuseUnknown(guid: string): never {
  throw new CodedError('not-found', `There is no profile ${guid}. It may have been merged into another.`);
}

function toProfile(row: ProfileRow): Profile {
  return {
    ProfileId: row.guid,
    Scope: row.scope,
    DeviceIds: JSON.parse(row.devices),
    Name: row.name,
    ProfileManager: row.manager,
    FirstSeen: row.first_seen === null ? null : isoTime(row.first_seen),
    LastSeen: row.last_seen === null ? null : isoTime(row.last_seen),
    Visits: row.visits,
    UpdateTime: isoTime(row.updated_at),
    VisitorGroups: JSON.parse(row.visitor_groups ?? '[]'),
    Info: JSON.parse(row.info),
    ContactInformation: contactKinds(row.contact_flags),
    Payload: row.payload && JSON.parse(row.payload),
    CountryCode: row.country_key && isCountryCode(row.country_key) ? row.country_key : null,
  };
}

function contactKinds(flags: number): ContactKind[] {
  const reachable = (['Mailable', 'Callable'] as const).filter((kind) => flags & CONTACT_FLAGS[kind]);
  return [flags & CONTACT_FLAGS.Known ? 'Known' : 'Anonymous', ...reachable];
}
