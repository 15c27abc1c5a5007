import { z } from 'zod';
import { INFO_KEYS } from './profile.ts';

export const MAX_PAYLOAD_DEPTH = 8;

/** In order of precedence, for a payload field that holds several kinds. */
export const FIELD_KINDS = ['number', 'date', 'boolean', 'text'] as const;
export type FieldKind = (typeof FIELD_KINDS)[number];

/** A field that rules, columns and facets can use. */
export interface Field {
  /** As in Profile Store: `Info.Email`, `Payload.shop.tier`. A dot within a payload key is written `\.`. */
  path: string;
  kind: FieldKind;
}

/** Everything that there is to ask about in a workspace. */
export interface FieldCatalogue {
  id: 'fields';
  profile: Field[];
  /** The fields that all events have. */
  event: Field[];
  eventTypes: { name: string; payload: Field[] }[];
}

/** A value of a field, and how many profiles or events have it. */
export interface ValueCount {
  value: string | number;
  count: number;
}

export const PROFILE_FIELDS = {
  Name: 'text',
  ...(Object.fromEntries(INFO_KEYS.map((key) => [`Info.${key}`, 'text'])) as Record<
    `Info.${(typeof INFO_KEYS)[number]}`,
    'text'
  >),
  FirstSeen: 'date',
  LastSeen: 'date',
  Visits: 'number',
  DeviceIds: 'text',
  VisitorGroups: 'text',
  ProfileManager: 'text',
  Scope: 'text',
  UpdateTime: 'date',
  ProfileId: 'text',
} as const satisfies Record<string, FieldKind>;

export const EVENT_FIELDS = {
  EventType: 'text',
  EventTime: 'date',
  Value: 'text',
  PageUri: 'text',
  PageTitle: 'text',
  DeviceId: 'text',
  CountryCode: 'text',
  'User.Name': 'text',
  'User.Email': 'text',
  RemoteAddress: 'text',
  TrackId: 'text',
} as const satisfies Record<string, FieldKind>;

export function payloadPath(keys: string[]): string {
  return ['Payload', ...keys.map((key) => key.replace(/[\\.]/g, '\\$&'))].join('.');
}

/** The keys below `Payload`, or null if the path is not into the payload. */
export function payloadKeys(path: string): string[] | null {
  const [root, ...keys] = (path.match(/(?:\\.|[^\\.])+/gs) ?? []).map((part) =>
    part.replace(/\\(.)/gs, '$1'),
  );
  const isValid = root === 'Payload' && keys.length > 0 && keys.length <= MAX_PAYLOAD_DEPTH;
  return isValid && payloadPath(keys) === path ? keys : null;
}

function pathSchema(owner: string, fixed: object): z.ZodType<string, string> {
  return z
    .string()
    .max(1000)
    .refine((path) => Object.hasOwn(fixed, path) || payloadKeys(path) !== null, {
      error: ({ input }) =>
        `"${input}" is not a field of ${owner}. Use ${Object.keys(fixed).join(', ')} or Payload.<name>.`,
    });
}

export const profileFieldSchema = pathSchema('a profile', PROFILE_FIELDS);
export const eventFieldSchema = pathSchema('an event', EVENT_FIELDS);
