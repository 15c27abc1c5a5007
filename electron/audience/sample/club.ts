import type { Random } from '#core/sample/random.ts';
import { DAY_MS, isoTime } from '#shared/audience/time.ts';
import type { NewEvent } from '../events/event-table.ts';
import type { ProfileFields } from '../profiles/fields.ts';

/** Most named visitors are in the shop's club. It knows their age, and gives a point for each euro spent. */
export function withMembership(fields: ProfileFields, events: NewEvent[], random: Random): ProfileFields {
  if (!fields.name || random.chance(0.2)) return fields;
  const firstSeen = Math.min(...events.map(({ time }) => time));
  const spent = events.reduce((sum, { payload }) => sum + Number(payload?.amount ?? 0), 0);
  const points = Math.round(spent) + random.integer(0, 150);
  const club = {
    tier: points >= 600 ? 'Summit' : points >= 200 ? 'Ridge' : 'Trail',
    points,
    joined: isoTime(firstSeen - random.next() ** 2 * 1500 * DAY_MS).slice(0, 10),
  };
  const age = 18 + random.integer(0, 20) + Math.floor(random.next() ** 2 * 40);
  return { ...fields, payload: { ...fields.payload, age, club } };
}
