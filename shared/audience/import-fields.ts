import type { ImportKind } from './history.ts';
import { INFO_KEYS } from './profile.ts';

/** `Name` can be put together from its parts. */
const PERSON_FIELDS = [
  'Name',
  'FirstName',
  'MiddleName',
  'LastName',
  ...INFO_KEYS.map((key) => `Info.${key}` as const),
] as const;

/** Where a column can go, besides `Payload.<name>` and `ignore`. The names are Profile Store's. */
export const IMPORT_FIELDS = {
  profiles: [
    'DeviceId',
    ...PERSON_FIELDS,
    'FirstSeen',
    'LastSeen',
    'Visits',
    'VisitorGroups',
    'ProfileManager',
    'ProfileId',
    'Scope',
  ],
  events: [
    'DeviceId',
    'EventTime',
    'EventType',
    'TrackId',
    'Value',
    'PageUri',
    'PageTitle',
    'CountryCode',
    'RemoteAddress',
    'Scope',
    ...PERSON_FIELDS,
  ],
} as const;

export type ImportField = (typeof IMPORT_FIELDS)[ImportKind][number];

const REPEATABLE = ['DeviceId', 'Name', 'FirstSeen', 'LastSeen', 'EventTime', 'EventType', 'ignore'];

/** Whether several columns may go to the field. */
export function isRepeatable(field: string): boolean {
  return REPEATABLE.includes(field);
}

/** What events cannot do without, and no column gives. */
export function missingFromEvents(fields: string[]): ('person' | 'time' | 'type')[] {
  const lacks = (...wanted: ImportField[]): boolean => !wanted.some((field) => fields.includes(field));
  return [
    ...(lacks('DeviceId', 'Info.Email') ? (['person'] as const) : []),
    ...(lacks('EventTime') ? (['time'] as const) : []),
    ...(lacks('EventType') ? (['type'] as const) : []),
  ];
}
