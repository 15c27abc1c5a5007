import { type Database, sql } from '#core/database/database.ts';
import { MINUTE_MS } from '#shared/audience/time.ts';
import type { ProfileFields } from '../profiles/fields.ts';

/** A longer pause between two events starts a new visit, as in Profile Store. */
const VISIT_GAP_MS = 15 * MINUTE_MS;

/** The events that a profile has been given since its figures were last brought up to date. */
export interface NewActivity {
  firstEventId: number;
  from: number;
  to: number;
}

interface Figures {
  visits: number;
  stated: number | null;
  until: number | null;
}

/** What the times of a person's events say about them. */
export function activityOf(times: number[]): Pick<ProfileFields, 'firstSeen' | 'lastSeen' | 'visits'> {
  const sorted = times.toSorted((a, b) => a - b);
  return {
    firstSeen: sorted[0] ?? null,
    lastSeen: sorted.at(-1) ?? null,
    visits: visitStarts(sorted).length,
  };
}

/**
 * A number of visits that a source has stated already includes those of its own time, so events
 * from then are not counted on top. It makes no difference which of the two was imported first.
 */
export function countVisits(db: Database, profileId: number): number {
  const { stated, until } = figuresOf(db, profileId);
  const times = sql<number>(db, 'SELECT time FROM events WHERE profile_id = ? ORDER BY time').pluck();
  const starts = visitStarts(times.all(profileId));
  const covered = starts.filter((time) => isCovered(time, until)).length;
  return Math.max(stated ?? 0, covered) + starts.length - covered;
}

/** The same number, found by reading only from the earliest new event on. A late event can join two visits. */
export function countVisitsAfter(
  db: Database,
  profileId: number,
  { firstEventId, from }: NewActivity,
): number {
  const { visits, until } = figuresOf(db, profileId);
  if (isCovered(from, until)) return countVisits(db, profileId);
  const recent = sql<[time: number, id: number]>(
    db,
    'SELECT time, id FROM events WHERE profile_id = ? AND time >= ? ORDER BY time',
  )
    .raw()
    .all(profileId, from - VISIT_GAP_MS);
  const countAmong = (events: typeof recent): number => visitStarts(events.map(([time]) => time)).length;
  return visits + countAmong(recent) - countAmong(recent.filter(([, id]) => id < firstEventId));
}

export function recountVisits(db: Database, profileId: number): void {
  sql(db, 'UPDATE profiles SET visits = ? WHERE id = ?').run(countVisits(db, profileId), profileId);
}

function visitStarts(sortedTimes: number[]): number[] {
  return sortedTimes.filter((time, index) => time - (sortedTimes[index - 1] ?? -Infinity) > VISIT_GAP_MS);
}

function isCovered(time: number, statedUntil: number | null): boolean {
  return statedUntil !== null && time <= statedUntil + VISIT_GAP_MS;
}

function figuresOf(db: Database, profileId: number): Figures {
  const figures = sql<Figures>(
    db,
    'SELECT visits, stated_visits AS stated, stated_until AS until FROM profiles WHERE id = ?',
  ).get(profileId);
  if (!figures) throw new Error(`There is no profile ${profileId}.`);
  return figures;
}
