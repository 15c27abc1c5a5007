import { z } from 'zod';
import { DAY_MS, startOfDay } from './time.ts';

/** A whole day in UTC, counted back from now or fixed; or an instant. Relative days stay relative when saved. */
export type Moment = { daysAgo: number } | { day: string } | { instant: string };

/** Both ends are included. An end that is left out is open. */
export interface Period {
  from?: Moment;
  to?: Moment;
}

/** Milliseconds: `start` included, `end` not. Null is unbounded. */
export interface Bounds {
  start: number | null;
  end: number | null;
}

/** When a question is asked. */
export interface Vantage {
  now: Date;
  /** Events from this instant on have not happened yet. Null counts them all. */
  eventsBefore: number | null;
}

export const daySchema = z.iso.date();

const momentSchema = z.union([
  z.strictObject({ daysAgo: z.int().min(0).max(100_000) }),
  z.strictObject({ day: daySchema }),
  z.strictObject({ instant: z.iso.datetime({ offset: true }) }),
]);

export const periodSchema = z.strictObject({ from: momentSchema.optional(), to: momentSchema.optional() });

/** From the start of that many days ago to the end of today, as Profile Store counts. */
export function lastDays(days: number): Period {
  return { from: { daysAgo: days }, to: { daysAgo: 0 } };
}

export function boundsOf({ from, to }: Period, now: Date): Bounds {
  const startOf = (moment: Moment): number =>
    'daysAgo' in moment
      ? startOfDay(now, moment.daysAgo)
      : Date.parse('day' in moment ? moment.day : moment.instant);
  return {
    start: from ? startOf(from) : null,
    end: to ? startOf(to) + ('instant' in to ? 1 : DAY_MS) : null,
  };
}

/** As of a day means at its very end, with later events left out. */
export function vantageOf(now: Date, asOf?: string): Vantage {
  if (asOf === undefined) return { now, eventsBefore: null };
  const end = Date.parse(asOf) + DAY_MS;
  return { now: new Date(end - 1), eventsBefore: end };
}
