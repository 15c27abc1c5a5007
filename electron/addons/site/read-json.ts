import { existsSync, readFileSync } from 'node:fs';
import { z } from 'zod';
import { invalidFile } from '#core/files/input-file.ts';
import { CodedError, messageOf } from '#shared/errors.ts';

const fromLaterVersion = z.object({ format: z.number().gt(1) });

/** One of Sitedeck's own files in a site, or null if it is not there. */
export function readJson<Value>(path: string, schema: z.ZodType<Value>): Value | null {
  if (!existsSync(path)) return null;
  const text = readFileSync(path, 'utf8').replace(/^\uFEFF/, '');
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw invalidFile(path, `it is damaged (${messageOf(error)}).`);
  }
  if (fromLaterVersion.safeParse(value).success) {
    throw new CodedError('newer-format', `${path}: a later version of Sitedeck wrote it.`);
  }
  const { data, error } = schema.safeParse(value);
  if (!error) return data;
  const [issue] = error.issues;
  throw invalidFile(path, `it is damaged at ${issue?.path.join('.') || 'its top'} (${issue?.message}).`);
}
