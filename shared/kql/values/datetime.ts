import { HOUR, MILLISECOND, MINUTE, padded, SECOND, ticksOf } from './timespan.ts';

export const TICKS_AT_1970 = 621_355_968_000_000_000n;
/** The end of the year 9999. */
export const LAST_TICK = 3_155_378_975_999_999_999n;

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const CLOCK =
  /^(?:(?:T| {1,9})([01]?\d|2[0-3])(?::([0-5]?\d)(?::([0-5]?\d)(?:\.(\d{1,12}))?)?)?(?: ?([AP])M)?)? ?(?:Z|GMT|UTC|([+-])(\d\d)(?::?([0-5]\d))?)?$/i;
const DAYS = [
  /^(?<year>\d{4})([-/])(?<month>\d\d?)\2(?<day>\d\d?)/,
  /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)/,
  /^(?<month>\d\d?)\/(?<day>\d\d?)\/(?<year>\d{4})/,
  /^(?:[a-z]{3,9}, )?(?<day>\d\d?)[ -](?<month>[a-z]{3})[ -](?<year>\d{4}|\d\d)/i,
];

export const withinCalendar = (ticks: bigint): bigint | null =>
  ticks >= 0n && ticks <= LAST_TICK ? ticks : null;

export const ticksAt = (milliseconds: number): bigint => BigInt(milliseconds) * MILLISECOND + TICKS_AT_1970;

/** Down to the millisecond. Read it with the UTC methods. */
export const dateAt = (ticks: bigint): Date =>
  new Date(Number(ticks / MILLISECOND - TICKS_AT_1970 / MILLISECOND));

/** Months count from 1, and both they and days may run over. `Date.UTC` would take the year 50 for 1950. */
export function midnight(year: number, month: number, day: number): bigint | null {
  const time = new Date(0).setUTCFullYear(year, month - 1, day);
  return Number.isNaN(time) ? null : ticksAt(time);
}

/** Null unless the calendar has such a day. */
export function calendarDay(year: number, month: number, day: number): bigint | null {
  const ticks = year >= 1 && year <= 9999 && day >= 1 && day <= 31 ? midnight(year, month, day) : null;
  return ticks !== null && dateAt(ticks).getUTCMonth() + 1 === month ? ticks : null;
}

/** Reads ISO 8601, RFC 822, RFC 850 and `12/31/2024`. A time without a zone is in UTC. */
export function parseDatetime(text: string): bigint | null {
  const date = DAYS.map((form) => form.exec(text)).find(Boolean);
  const clock = date && CLOCK.exec(text.slice(date[0].length));
  if (!clock) return null;

  const { year = '', month = '', day = '' } = date.groups ?? {};
  const century = year.length === 4 ? 0 : Number(year) < 50 ? 2000 : 1900;
  const start = calendarDay(
    century + Number(year),
    Number(month) || MONTHS.indexOf(month.toLowerCase()) + 1,
    Number(day),
  );
  if (start === null) return null;

  const [, hours = '0', minutes, seconds, fraction, half, zoneSign, zoneHours, zoneMinutes] = clock;
  const hour = half ? (BigInt(hours) % 12n) + (half.toUpperCase() === 'P' ? 12n : 0n) : BigInt(hours);
  const zone = (ticksOf(HOUR, zoneHours) + ticksOf(MINUTE, zoneMinutes)) * (zoneSign === '-' ? -1n : 1n);
  return withinCalendar(
    start + hour * HOUR + ticksOf(MINUTE, minutes) + ticksOf(SECOND, seconds, fraction) - zone,
  );
}

export function writeDatetime(ticks: bigint): string {
  return `${dateAt(ticks).toISOString().slice(0, 19)}.${padded(ticks % SECOND, 7)}Z`;
}
