import { z } from 'zod';

/** The only source of the current time, so that tests and `--now` can set it. */
export type Clock = () => Date;

export const systemClock: Clock = () => new Date();

export function fixedClock(instant: Date | string): Clock {
  return () => new Date(instant);
}

/** Reads an ISO date or time, as UTC unless it has an offset. Null for any other text. */
export function parseInstant(text: string): Date | null {
  const iso = z.union([z.iso.date(), z.iso.datetime({ offset: true, local: true })]);
  if (!iso.safeParse(text).success) return null;
  return new Date(/T[\d:.]+$/.test(text) ? `${text}Z` : text);
}
