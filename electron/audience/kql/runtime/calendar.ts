import { FORMAT_SPECIFIERS, type PARTS, type PERIODS } from '#shared/kql/catalogue/functions.ts';
import { calendarDay, dateAt, midnight, TICKS_AT_1970, withinCalendar } from '#shared/kql/values/datetime.ts';
import { DAY, HOUR, MILLISECOND, MINUTE, padded, SECOND } from '#shared/kql/values/timespan.ts';
import { fitting } from '#shared/kql/values/types.ts';

type Period = (typeof PERIODS)[number];

const MONTHS_IN: Partial<Record<Period, number>> = { year: 12, quarter: 3, month: 1 };
const TICKS_IN: Partial<Record<Period, bigint>> = {
  week: 7n * DAY,
  day: DAY,
  hour: HOUR,
  minute: MINUTE,
  second: SECOND,
  millisecond: MILLISECOND,
  microsecond: 10n,
};
const NANOSECONDS_IN_TICK = 100n;

const periodNamed = (name: string): Period => name.toLowerCase() as Period;
const yearOf = (ticks: bigint): number => dateAt(ticks).getUTCFullYear();
const monthOf = (ticks: bigint): number => dateAt(ticks).getUTCMonth() + 1;
const dayOf = (ticks: bigint): number => dateAt(ticks).getUTCDate();
const dayOfYear = (ticks: bigint): bigint => (ticks - (midnight(yearOf(ticks), 1, 1) ?? 0n)) / DAY + 1n;
const inCalendar = (ticks: bigint | null): bigint | null => (ticks === null ? null : withinCalendar(ticks));

/** The calendar starts on a Monday, and Kusto's weeks on Sundays. */
const leadOf = (period: Period): bigint => (period === 'week' ? DAY : 0n);

/** Which period since the start of the calendar a time falls in. */
function ordinalOf(period: Period, ticks: bigint): bigint {
  const months = MONTHS_IN[period];
  if (months) return BigInt(Math.floor((yearOf(ticks) * 12 + monthOf(ticks) - 1) / months));
  const length = TICKS_IN[period];
  return length ? (ticks + leadOf(period)) / length : ticks * NANOSECONDS_IN_TICK;
}

function startOf(period: Period, ordinal: bigint): bigint | null {
  const months = MONTHS_IN[period];
  return months
    ? midnight(0, Number(ordinal) * months + 1, 1)
    : ordinal * (TICKS_IN[period] ?? 1n) - leadOf(period);
}

const start =
  (period: Period) =>
  (ticks: bigint, offset = 0n) =>
    inCalendar(startOf(period, ordinalOf(period, ticks) + offset));
const end =
  (period: Period) =>
  (ticks: bigint, offset = 0n) =>
    withinCalendar((startOf(period, ordinalOf(period, ticks) + offset + 1n) ?? 0n) - 1n);

/** A month after 31 January is the last of February. */
function add(period: Period, amount: bigint, ticks: bigint): bigint | null {
  const months = MONTHS_IN[period];
  const length = TICKS_IN[period];
  if (!months) return withinCalendar(ticks + (length ? amount * length : amount / NANOSECONDS_IN_TICK));
  const first = start('month')(ticks, amount * BigInt(months));
  if (first === null) return null;
  const lastDay = dayOf(end('month')(first) ?? first);
  return first + BigInt(Math.min(dayOf(ticks), lastDay) - 1) * DAY + (ticks % DAY);
}

const PART_OF: Record<(typeof PARTS)[number], (ticks: bigint) => bigint | number> = {
  year: yearOf,
  quarter: (ticks) => Math.ceil(monthOf(ticks) / 3),
  month: monthOf,
  // ISO 8601: a week belongs to the year of its Thursday.
  week_of_year: (ticks) => (dayOfYear(ticks - (ticks % (7n * DAY)) + 3n * DAY) + 6n) / 7n,
  day: dayOf,
  dayofyear: dayOfYear,
  hour: (ticks) => (ticks % DAY) / HOUR,
  minute: (ticks) => (ticks % HOUR) / MINUTE,
  second: (ticks) => (ticks % MINUTE) / SECOND,
  millisecond: (ticks) => (ticks % SECOND) / MILLISECOND,
  microsecond: (ticks) => (ticks % SECOND) / 10n,
  nanosecond: (ticks) => (ticks % SECOND) * NANOSECONDS_IN_TICK,
};

function clockTime(hours = 0n, minutes = 0n, seconds = 0): bigint | null {
  const isOnClock =
    hours >= 0n && hours < 24n && minutes >= 0n && minutes < 60n && seconds >= 0 && seconds < 60;
  return isOnClock ? hours * HOUR + minutes * MINUTE + BigInt(Math.round(seconds * Number(SECOND))) : null;
}

function after(startTicks: bigint | null, time: bigint | null): bigint | null {
  return startTicks === null || time === null ? null : fitting(startTicks + time, 'long');
}

const sinceEpoch =
  (unit: bigint) =>
  (amount: number): bigint | null => {
    if (!Number.isFinite(amount)) return null;
    return withinCalendar(
      TICKS_AT_1970 + BigInt(Math.trunc(amount)) * unit + BigInt(Math.round((amount % 1) * Number(unit))),
    );
  };

function formatted(ticks: bigint, specifier: string, type: keyof typeof FORMAT_SPECIFIERS): string {
  const hour = Number(PART_OF.hour(ticks));
  const fraction = padded(ticks % SECOND, 7).slice(0, specifier.length);
  const number = {
    y: () => (specifier === 'yyyy' ? yearOf(ticks) : yearOf(ticks) % 100),
    M: () => monthOf(ticks),
    d: () => (type === 'timespan' ? ticks / DAY : dayOf(ticks)),
    H: () => hour,
    h: () => (type === 'timespan' ? hour : hour % 12 || 12),
    m: () => PART_OF.minute(ticks),
    s: () => PART_OF.second(ticks),
  }[specifier.charAt(0)];
  if (number) return padded(number(), specifier.length);
  if (specifier === 'tt') return hour < 12 ? 'AM' : 'PM';
  return specifier.startsWith('F') ? fraction.replace(/0+$/, '') : fraction;
}

const format =
  (type: keyof typeof FORMAT_SPECIFIERS) =>
  (ticks: bigint, text: string): string =>
    (ticks < 0n ? '-' : '') +
    text.replace(FORMAT_SPECIFIERS[type], (specifier) =>
      formatted(ticks < 0n ? -ticks : ticks, specifier, type),
    );

export const calendarFunctions = {
  startofday: start('day'),
  startofweek: start('week'),
  startofmonth: start('month'),
  startofyear: start('year'),
  endofday: end('day'),
  endofweek: end('week'),
  endofmonth: end('month'),
  endofyear: end('year'),
  getyear: yearOf,
  getmonth: monthOf,
  monthofyear: monthOf,
  week_of_year: PART_OF.week_of_year,
  dayofyear: dayOfYear,
  dayofmonth: dayOf,
  dayofweek: (ticks: bigint) => ((ticks / DAY + 1n) % 7n) * DAY,
  hourofday: PART_OF.hour,
  datetime_part: (part: string, ticks: bigint) => PART_OF[part.toLowerCase() as keyof typeof PART_OF](ticks),
  datetime_add: (period: string, amount: bigint, ticks: bigint) => add(periodNamed(period), amount, ticks),
  datetime_diff: (period: string, later: bigint, earlier: bigint) =>
    fitting(ordinalOf(periodNamed(period), later) - ordinalOf(periodNamed(period), earlier), 'long'),
  make_datetime: (
    year: bigint,
    month: bigint,
    day: bigint,
    hours?: bigint,
    minutes?: bigint,
    seconds?: number,
  ) =>
    inCalendar(
      after(calendarDay(Number(year), Number(month), Number(day)), clockTime(hours, minutes, seconds)),
    ),
  make_timespan(...parts: bigint[]) {
    const [days = 0n, hours, minutes, seconds = 0n] = parts.length === 4 ? parts : [0n, ...parts];
    return after(days * DAY, clockTime(hours, minutes, Number(seconds)));
  },
  format_datetime: format('datetime'),
  format_timespan: format('timespan'),
  unixtime_seconds_todatetime: sinceEpoch(SECOND),
  unixtime_milliseconds_todatetime: sinceEpoch(MILLISECOND),
};
