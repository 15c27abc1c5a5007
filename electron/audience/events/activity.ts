import { MINUTE_MS } from '#shared/audience/time.ts';
import type { ProfileFields } from '../profiles/fields.ts';

/** A longer pause between two events starts a new visit, as in Profile Store. */
const VISIT_GAP_MS = 15 * MINUTE_MS;

/** What the times of a person's events say about them. */
export function activityOf(times: number[]): Pick<ProfileFields, 'firstSeen' | 'lastSeen' | 'visits'> {
  const sorted = times.toSorted((a, b) => a - b);
  const starts = sorted.filter((time, index) => time - (sorted[index - 1] ?? -Infinity) > VISIT_GAP_MS);
  return { firstSeen: sorted[0] ?? null, lastSeen: sorted.at(-1) ?? null, visits: starts.length };
}
