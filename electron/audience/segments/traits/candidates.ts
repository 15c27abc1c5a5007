import { type Database, sql } from '#core/database/database.ts';
import { type Condition, fieldRule } from '#shared/audience/condition.ts';
import type { Vantage } from '#shared/audience/period.ts';
import type { Profile } from '#shared/audience/profile.ts';
import type { Json } from '#shared/json.ts';
import { readProfiles } from '../../profiles/read-profiles.ts';
import { payloadValues } from '../payload-values.ts';
import { CONTACT, COUNTRY, eventTopic } from './topics.ts';

/** Something that people may have in common, and how many of the members and of the others have it. */
export interface Candidate {
  topic: string;
  condition: Condition;
  counts: [members: number, others: number];
}

type Side = 0 | 1;
const SIDES = [0, 1] as const;

/** A value that fewer share is a detail about individuals. */
const FEWEST = 10;
const LONGEST_VALUE = 200;

export function countCandidates(
  db: Database,
  ids: readonly [number[], number[]],
  vantage: Vantage,
): Candidate[] {
  const candidates = new Map<string, Candidate>();
  function add(
    side: Side,
    topic: string,
    value: string | number | boolean,
    condition: Condition,
    count = 1,
  ): void {
    const key = JSON.stringify([topic, value]);
    const candidate = candidates.get(key) ?? { topic, condition, counts: [0, 0] };
    candidates.set(key, candidate);
    candidate.counts[side] += count;
  }

  const numbers = new Map<string, { side: Side; highest: number }[]>();
  for (const side of SIDES) {
    for (const profile of readProfiles(db, ids[side])) {
      const { CountryCode, ContactInformation } = profile;
      if (CountryCode) add(side, COUNTRY, CountryCode, { kind: 'country', is: CountryCode });
      for (const is of ContactInformation)
        if (is !== 'Anonymous') add(side, CONTACT, is, { kind: 'contact', is });
      for (const [field, held] of fieldsOf(profile)) {
        const values = [held].flat();
        for (const [key, value] of labelsAmong(values))
          add(side, field, key, fieldRule(field, { op: 'is', values: [value] }));
        const own = values.filter((value) => typeof value === 'number');
        if (own.length === 0) continue;
        if (!numbers.has(field)) numbers.set(field, []);
        numbers.get(field)?.push({ side, highest: own.reduce((a, b) => Math.max(a, b)) });
      }
    }
    for (const { type, people } of eventTypesOf(db, ids[side], vantage))
      add(side, eventTopic(type), type, { kind: 'did', event: { type }, times: 'atLeast', count: 1 }, people);
  }

  for (const [field, found] of numbers) {
    const sorted = found.map(({ highest }) => highest).sort((a, b) => a - b);
    const median = sorted[(sorted.length - 1) >> 1] ?? 0;
    // Where most have the highest value, nobody is above the median.
    const above = fieldRule(field, { op: median === sorted.at(-1) ? 'ge' : 'gt', value: median });
    for (const { side, highest } of found)
      if (highest > median || highest === sorted.at(-1)) add(side, field, median, above);
  }
  return [...candidates.values()].filter(({ counts }) => counts[0] + counts[1] >= FEWEST);
}

/** Those that several people can share: not names, addresses or ids. */
function fieldsOf({ Info, Visits, ProfileManager, Scope, Payload }: Profile): [string, Json][] {
  const fixed = { Visits, ProfileManager, Scope };
  const info = (['Company', 'JobTitle', 'City', 'State'] as const).map((key): [string, Json] => [
    `Info.${key}`,
    Info[key] ?? null,
  ]);
  return [...Object.entries(fixed), ...info, ...payloadValues(Payload)];
}

/** Each once, whatever its letter case, as `is` sees them. */
function labelsAmong(values: Json[]): Map<string, string | boolean> {
  const labels = values.filter(
    (value): value is string | boolean =>
      typeof value === 'boolean' ||
      (typeof value === 'string' && value !== '' && value.length <= LONGEST_VALUE),
  );
  return new Map(labels.map((value) => [String(value).toLowerCase(), value]));
}

function eventTypesOf(
  db: Database,
  ids: number[],
  { eventsBefore }: Vantage,
): { type: string; people: number }[] {
  return sql<{ type: string; people: number }>(
    db,
    `SELECT (SELECT name FROM event_types WHERE id = type_id) AS type, count(DISTINCT profile_id) AS people
     FROM events WHERE profile_id IN (SELECT value FROM json_each(?)) AND time < ? GROUP BY type_id`,
  ).all(JSON.stringify(ids), eventsBefore ?? Number.MAX_SAFE_INTEGER);
}
