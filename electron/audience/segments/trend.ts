import { type Database, sql } from '#core/database/database.ts';
import type { Condition } from '#shared/audience/condition.ts';
import type { Trend } from '#shared/audience/segment-study.ts';
import { DAY_MS, isoTime } from '#shared/audience/time.ts';
import { isEventRule, leavesOf } from './leaves.ts';

const MAX_POINTS = 25;

/** A profile keeps only the latest value of these, which would put today's activity in the past. */
const LATEST_ONLY = ['LastSeen', 'Visits', 'UpdateTime'];

/** The count as of days from the first event to `asOf`, or else to the last event so far. */
export function sizeOverTime(
  db: Database,
  condition: Condition,
  { now, asOf }: { now: Date; asOf?: string },
  countAsOf: (day: string) => number,
): Trend {
  const leaves = leavesOf(db, condition);
  const trend = { id: 'trend', usesTodaysFields: !leaves.every(isEventRule) } as const;
  if (leaves.some((leaf) => leaf.kind === 'field' && LATEST_ONLY.includes(leaf.field)))
    return { ...trend, obstacle: 'latestOnly', points: [] };
  if (!leaves.some(isEventRule)) return { ...trend, obstacle: 'noEventRule', points: [] };

  const end = asOf ? Date.parse(asOf) + DAY_MS - 1 : now.getTime();
  const [first, last] =
    sql<(number | null)[]>(db, 'SELECT min(time), max(time) FROM events WHERE time <= ?').raw().get(end) ??
    [];
  const days =
    typeof first === 'number' && typeof last === 'number' ? daysBetween(first, asOf ? end : last) : [];
  if (days.length < 2) return { ...trend, obstacle: 'noEvents', points: [] };
  return { ...trend, obstacle: null, points: days.map((day) => ({ day, count: countAsOf(day) })) };
}

/** Evenly spaced back from the end. Long steps are whole weeks, so that weekends make no pattern. */
function daysBetween(start: number, end: number): string[] {
  const [first, last] = [Math.floor(start / DAY_MS), Math.floor(end / DAY_MS)];
  const shortest = Math.max(1, Math.ceil((last - first) / (MAX_POINTS - 1)));
  const step = shortest <= 3 ? shortest : 7 * Math.ceil(shortest / 7);
  const days: string[] = [];
  for (let day = last; day >= first; day -= step) days.unshift(isoTime(day * DAY_MS).slice(0, 10));
  return days;
}
