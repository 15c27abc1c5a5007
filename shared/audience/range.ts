import { z } from 'zod';
import type { ValueTest } from './condition.ts';
import { daySchema, type Period } from './period.ts';

const hasAnEnd = ({ from, to }: { from?: unknown; to?: unknown }): boolean =>
  from !== undefined || to !== undefined;
const rangeOf = <End extends z.ZodType>(end: End) =>
  z.strictObject({ from: end.optional(), to: end.optional() }).refine(hasAnEnd, 'A range needs an end.');

export const dayRangeSchema = rangeOf(daySchema);
export const rangeSchema = z.union([rangeOf(z.number()), dayRangeSchema]);

/** Both ends are included, and one that is left out is open. Days are whole, in UTC. */
export interface Range<End = number | string> {
  from?: End;
  to?: End;
}

export function isDayRange(range: Range): range is Range<string> {
  return typeof (range.from ?? range.to) === 'string';
}

export function periodOf({ from, to }: Range<string>): Period {
  return { ...(from && { from: { day: from } }), ...(to && { to: { day: to } }) };
}

export function rangeTest(range: Range): ValueTest {
  if (isDayRange(range)) return { op: 'during', period: periodOf(range) };
  const { from, to } = range as Range<number>;
  if (from === undefined) return { op: 'le', value: to ?? 0 };
  return to === undefined ? { op: 'ge', value: from } : { op: 'between', min: from, max: to };
}

/** As in the address and on the command line: `10..19`, `100..`, `..2024-12-31`. */
export function rangeText({ from, to }: Range): string {
  return `${from ?? ''}..${to ?? ''}`;
}

/** Null if the text is no range. */
export function parseRange(text: string): Range | null {
  const ends = text.split('..').map((end) => end.trim());
  const [from, to] = ends.map((end) =>
    end === '' ? undefined : Number.isNaN(Number(end)) ? end : Number(end),
  );
  return (ends.length === 2 && rangeSchema.safeParse({ from, to }).data) || null;
}

/** Whether all of `inner` lies in `outer`. */
export function covers(outer: Range, inner: Range): boolean {
  return (
    (outer.from === undefined || (inner.from !== undefined && outer.from <= inner.from)) &&
    (outer.to === undefined || (inner.to !== undefined && inner.to <= outer.to))
  );
}

/** The smallest range that covers both. */
export function spanning<End extends number | string>(a: Range<End>, b: Range<End>): Range<End> {
  const { from } = covers({ from: a.from }, b) ? a : b;
  const { to } = covers({ to: a.to }, b) ? a : b;
  return { from, to };
}
