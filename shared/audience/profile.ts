import { z } from 'zod';
import type { JsonObject } from '../json.ts';

export const PROFILE_CONTEXT = 'sitedeck.profile';

export const DEFAULT_SCOPE = 'default';
export const scopeNameSchema = z
  .string()
  .regex(
    /^[a-z\d]\w{0,63}$/i,
    'Use up to 64 letters, digits or underscores, and start with a letter or digit.',
  );

export function isScopeName(scope: string): boolean {
  return scopeNameSchema.safeParse(scope).success;
}

export const INFO_KEYS = [
  'Email',
  'Phone',
  'Mobile',
  'Company',
  'JobTitle',
  'StreetAddress',
  'ZipCode',
  'City',
  'State',
  'Country',
  'InferredCountry',
  'Website',
  'Picture',
] as const;
export type InfoKey = (typeof INFO_KEYS)[number];
export type Info = Partial<Record<InfoKey, string>>;

/** `Known` has a name and `Anonymous` has none; `Mailable` has an email, `Callable` a phone or mobile. */
export const CONTACT_KINDS = ['Known', 'Anonymous', 'Mailable', 'Callable'] as const;
export type ContactKind = (typeof CONTACT_KINDS)[number];

/** A visitor, in the shape and spelling of Profile Store's API. */
export interface Profile {
  ProfileId: string;
  Scope: string;
  DeviceIds: string[];
  Name: string | null;
  ProfileManager: string | null;
  FirstSeen: string | null;
  LastSeen: string | null;
  Visits: number;
  UpdateTime: string;
  VisitorGroups: string[];
  Info: Info;
  ContactInformation: ContactKind[];
  Payload: JsonObject | null;
  /** Sitedeck's addition: the ISO code of the country, however `Info` spells it. */
  CountryCode: string | null;
}

/** Something a visitor did, in the shape and spelling of Profile Store's API. */
export interface ProfileEvent {
  /** Sitedeck's addition: the event's number in this workspace. */
  EventId: number;
  /** The id that its source gave it. */
  TrackId: string | null;
  Scope: string;
  DeviceId: string;
  EventType: string;
  EventTime: string;
  Value: string | null;
  PageUri: string | null;
  PageTitle: string | null;
  RemoteAddress: string | null;
  CountryCode: string | null;
  /** What the event itself said about the person. */
  User: { Name: string | null; Email: string | null; Info?: Info } | null;
  Payload: JsonObject | null;
}

export interface Scope {
  ScopeId: string;
  Description: string | null;
}

/** An email that nothing may be stored about. */
export interface BlacklistEntry {
  BlacklistId: string;
  Email: string;
  /** Null stands for every scope. */
  Scope: string | null;
  AddedBy: string;
  AddedAt: string;
}

/** How much there is, or was, about a person. */
export interface PersonalData {
  profiles: number;
  events: number;
}

export interface Erasure extends PersonalData {
  /** Segments with the email in a name, a description or a search, now or in their history. */
  stillMentionedBy: string[];
  /** A file could not be written anew, and may hold their data in its unused parts. The log has the cause. */
  isLeftOnDisk?: true;
}

export const MAX_PAGE_SIZE = 10_000;

/** The best that there is to call someone by. */
export function profileLabel({ Name, Info, DeviceIds, ProfileId }: Profile): string {
  return Name ?? Info.Email ?? DeviceIds[0] ?? ProfileId;
}
