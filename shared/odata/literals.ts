import { z } from 'zod';
import type { Literal } from './syntax.ts';

const NUMBER = /^[-+]?\d+(\.\d+)?(e[-+]?\d+)?$/i;
const INSTANT = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(:\d\d)?(?:\.(\d+))?(Z|[-+]\d\d:?\d\d)?)?$/i;

export function isNull({ text, isQuoted }: Literal): boolean {
  return !isQuoted && text.toLowerCase() === 'null';
}

export function numberIn(text: string): number | null {
  return NUMBER.test(text) && Number.isFinite(Number(text)) ? Number(text) : null;
}

export interface Instant {
  /** Whole milliseconds, rounded down. */
  time: number;
  /** It lies between two milliseconds, as .NET's seven decimals allow. */
  hasRemainder: boolean;
  /** Set if no time of day was given. */
  day: string | null;
}

/** Without a zone, a time is UTC. */
export function instantIn(text: string): Instant | null {
  const [, day, minutes, seconds = ':00', fraction = '', zone = 'Z'] = INSTANT.exec(text) ?? [];
  if (!day || !z.iso.date().safeParse(day).success) return null;
  const offset = zone.toUpperCase().replace(/(\d\d)(\d\d)$/, '$1:$2');
  const time = Date.parse(
    `${day}T${minutes ?? '00:00'}${seconds}.${fraction.padEnd(3, '0').slice(0, 3)}${offset}`,
  );
  return Number.isNaN(time)
    ? null
    : { time, hasRemainder: /[1-9]/.test(fraction.slice(3)), day: minutes ? null : day };
}
