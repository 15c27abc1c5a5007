import { z } from 'zod';
import { payloadKeys } from './field.ts';
import { INFO_KEYS } from './profile.ts';

/** Profile Store's limit. */
export const MAX_PROFILE_BYTES = 256 * 1024;

const EDITABLE_FIELDS = [
  'Name',
  ...INFO_KEYS.map((key) => `Info.${key}` as const),
  'ProfileManager',
] as const;

const scalar = z.union([z.string().max(MAX_PROFILE_BYTES), z.number(), z.boolean()]);

/** Null empties the field. Only a payload field can hold a list. */
export const profileChangeSchema = z
  .object({ field: z.string().max(1000), value: z.union([scalar, z.array(scalar).max(1000), z.null()]) })
  .refine(
    ({ field, value }) =>
      payloadKeys(field) !== null ||
      (EDITABLE_FIELDS.some((each) => each === field) && !Array.isArray(value)),
    `Give one value for ${EDITABLE_FIELDS.join(', ')}, or any for Payload.<name>.`,
  );
export type ProfileChange = z.infer<typeof profileChangeSchema>;
