import { z } from 'zod';
import type { JsonObject } from '../../json.ts';
import { instantIn } from '../../odata/literals.ts';
import { INFO_KEYS, type Info, type InfoKey, scopeNameSchema } from '../profile.ts';

/** What .NET sends for a time that was never set. */
const UNSET_TIME = '0001-01-01T00:00:00';

export const sentTimeSchema = z
  .string()
  .trim()
  .refine((text) => !text || instantIn(text) !== null, 'Write a time as 2025-03-01T12:00:00Z.')
  .describe('ISO 8601. Without a zone it is UTC.');

export function timeOf(sent: string | undefined): number | null {
  return !sent || sent.startsWith(UNSET_TIME) ? null : (instantIn(sent)?.time ?? null);
}

export const sentScopeSchema = z
  .string()
  .trim()
  .refine(
    (name) => !name || scopeNameSchema.safeParse(name).success,
    'A scope has up to 64 letters, digits or underscores, and starts with a letter or digit.',
  );

export const deviceIdSchema = z.string().trim().min(1, 'This cannot be blank.').max(1000);

/** It is only ever given parsed JSON, so there is no need to look inside. */
export const payloadSchema = z.record(z.string(), z.unknown()) as z.ZodType as z.ZodType<
  JsonObject,
  JsonObject
>;

const infoText = z.string().trim();

export const infoSchema = z
  .object(
    Object.fromEntries(INFO_KEYS.map((key) => [key, infoText.optional()])) as Record<
      InfoKey,
      z.ZodOptional<z.ZodString>
    >,
  )
  .catchall(infoText)
  .meta({ id: 'Info', description: 'Other keys are kept too, but cannot be filtered on.' });

/** A blank value says nothing. */
export function infoOf(sent: Info = {}): Info {
  return Object.fromEntries(Object.entries(sent).filter(([, value]) => value));
}
