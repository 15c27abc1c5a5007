import { entryOf } from '../problem.ts';
import { fitting } from './types.ts';

export const MILLISECOND = 10_000n;
export const SECOND = 1000n * MILLISECOND;
export const MINUTE = 60n * SECOND;
export const HOUR = 60n * MINUTE;
export const DAY = 24n * HOUR;

const UNITS: Record<string, bigint> = Object.fromEntries(
  Object.entries({
    'd day days': DAY,
    'h hr hrs hour hours': HOUR,
    'm min minute minutes': MINUTE,
    's sec second seconds': SECOND,
    'ms milli millis millisec millisecond milliseconds': MILLISECOND,
    'micro micros microsec microsecond microseconds': 10n,
    'tick ticks': 1n,
  }).flatMap(([names, ticks]) => names.split(' ').map((name) => [name, ticks])),
);

/** So many units and a decimal fraction of one, exactly, down to the tick. */
export function ticksOf(unit: bigint, whole = '0', fraction = ''): bigint {
  return (BigInt(whole + fraction) * unit) / 10n ** BigInt(fraction.length);
}

/** Reads `90m`, `1.5 hours`, `2` (days) and `1.02:03:04.5`. */
export function parseTimespan(text: string): bigint | null {
  const amount = /^(-?)(\d{1,19})(?:\.(\d{1,19}))? ?([a-z]*)$/.exec(text);
  if (amount) {
    const [, sign, whole, fraction, name] = amount;
    const unit = entryOf(UNITS, name || 'd');
    return unit ? fitting((sign ? -1n : 1n) * ticksOf(unit, whole, fraction), 'long') : null;
  }
  const clock = /^(-?)(?:(\d{1,8})\.)?([01]?\d|2[0-3]):([0-5]?\d)(?::([0-5]?\d)(?:\.(\d{1,7}))?)?$/.exec(
    text,
  );
  if (!clock) return null;
  const [, sign, days, hours, minutes, seconds, fraction] = clock;
  const ticks =
    ticksOf(DAY, days) + ticksOf(HOUR, hours) + ticksOf(MINUTE, minutes) + ticksOf(SECOND, seconds, fraction);
  return fitting(sign ? -ticks : ticks, 'long');
}

export const padded = (number: bigint | number, width: number): string => String(number).padStart(width, '0');

export function writeTimespan(ticks: bigint): string {
  if (ticks < 0n) return `-${writeTimespan(-ticks)}`;
  const clock = [(ticks % DAY) / HOUR, (ticks % HOUR) / MINUTE, (ticks % MINUTE) / SECOND];
  const days = ticks >= DAY ? `${ticks / DAY}.` : '';
  const fraction = ticks % SECOND ? `.${padded(ticks % SECOND, 7)}` : '';
  return days + clock.map((part) => padded(part, 2)).join(':') + fraction;
}
