import type { Cell } from '#core/files/table/table.ts';
import { INFO_KEYS, type Profile } from '#shared/audience/profile.ts';
import type { Json } from '#shared/json.ts';
import { payloadValues } from '../payload-values.ts';

/** With the fixed columns, this stays within what an import takes. */
const MAX_PAYLOAD_COLUMNS = 450;
const ISO_DATE = /^\d{4}-\d\d-\d\d(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d))?$/;

const dateOf = (iso: string | null): Cell => iso && new Date(iso);

/** Headed so that an import, here or in a mailing tool, knows them again. */
const FIXED: Record<string, (profile: Profile) => Cell> = {
  Name: ({ Name }) => Name,
  ...Object.fromEntries(INFO_KEYS.map((key) => [key, ({ Info }: Profile) => Info[key]])),
  FirstSeen: ({ FirstSeen }) => dateOf(FirstSeen),
  LastSeen: ({ LastSeen }) => dateOf(LastSeen),
  Visits: ({ Visits }) => Visits,
  ProfileManager: ({ ProfileManager }) => ProfileManager,
  DeviceIds: ({ DeviceIds }) => (DeviceIds.length > 1 ? JSON.stringify(DeviceIds) : DeviceIds[0]),
  Scope: ({ Scope }) => Scope,
  ProfileId: ({ ProfileId }) => ProfileId,
};
const ALWAYS = ['Name', 'Email', 'DeviceIds', 'ProfileId'];

export interface Columns {
  headers: string[];
  cellsOf(profile: Profile): Cell[];
  warnings: string[];
}

/** A column for each field that one of these profiles has. */
export function columnsFor(profiles: Iterable<Profile>): Columns {
  const unused = new Map(Object.entries(FIXED).filter(([header]) => !ALWAYS.includes(header)));
  const paths = new Set<string>();
  const warnings = new Set<string>();
  for (const profile of profiles) {
    for (const [header, cellOf] of unused) if ((cellOf(profile) ?? null) !== null) unused.delete(header);
    for (const path of payloadValues(profile.Payload).keys()) {
      if (paths.size < MAX_PAYLOAD_COLUMNS) paths.add(path);
      else if (!paths.has(path))
        warnings.add(`Only the first ${MAX_PAYLOAD_COLUMNS} payload fields were exported.`);
    }
  }

  const fixed = Object.entries(FIXED).filter(([header]) => !unused.has(header));
  const payload = [...paths];
  return {
    headers: [...fixed.map(([header]) => header), ...payload],
    cellsOf(profile) {
      const values = payloadValues(profile.Payload);
      return [
        ...fixed.map(([, cellOf]) => cellOf(profile)),
        ...payload.map((path) => cellFor(values.get(path))),
      ];
    },
    warnings: [...warnings],
  };
}

function cellFor(value: Json | undefined): Cell {
  if (typeof value === 'object') return JSON.stringify(value);
  return typeof value === 'string' && isDate(value) ? new Date(value) : value;
}

/** `Date` would take 30 February for a day in March. */
function isDate(text: string): boolean {
  if (!ISO_DATE.test(text) || Number.isNaN(Date.parse(text))) return false;
  const day = text.slice(0, 10);
  return new Date(day).toISOString().startsWith(day);
}
