import { z } from 'zod';
import type { Json } from '../json.ts';
import { payloadKeys, profileFieldSchema } from './field.ts';
import type { Profile } from './profile.ts';

/** A column is a field's path, or this: the one country that `Info` names, however it is spelled. */
export const COUNTRY_COLUMN = 'Country';

export const sortSchema = z.object({
  field: z.string().superRefine((field, context) => {
    const issue = field !== COUNTRY_COLUMN && profileFieldSchema.safeParse(field).error?.issues[0];
    if (issue) context.addIssue(issue.message);
  }),
  descending: z.boolean(),
});
export type Sort = z.infer<typeof sortSchema>;
export const DEFAULT_SORT: Sort = { field: 'LastSeen', descending: true };

export type CellValue = string | number | boolean;

/** What a profile has in a column: nothing, one value, or those of a list. */
export function valuesIn(profile: Profile, column: string): CellValue[] {
  if (column === COUNTRY_COLUMN) {
    const country = profile.CountryCode ?? profile.Info.Country ?? profile.Info.InferredCountry;
    return country ? [country] : [];
  }
  const below = payloadKeys(column);
  let found: unknown = profile;
  for (const key of below ? ['Payload', ...below] : column.split('.')) {
    const isObject = typeof found === 'object' && found !== null && !Array.isArray(found);
    found = isObject && Object.hasOwn(found as object, key) ? (found as Record<string, Json>)[key] : null;
  }
  return [found]
    .flat()
    .filter((value): value is CellValue => typeof value !== 'object' && value !== undefined && value !== '');
}
