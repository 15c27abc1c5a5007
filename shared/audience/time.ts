export const MINUTE_MS = 60_000;
export const DAY_MS = 24 * 60 * MINUTE_MS;

/** Midnight in UTC, some days before an instant. The machine's time zone never counts. */
export function startOfDay(now: Date, daysAgo: number): number {
  return (Math.floor(now.getTime() / DAY_MS) - daysAgo) * DAY_MS;
}

export function isoTime(time: number): string {
  return new Date(time).toISOString();
}
