import { z } from 'zod';
import { EVERYONE } from '../../audience/condition.ts';
import { conditionSchema, searchTextSchema } from '../../audience/condition-schema.ts';
import {
  eventFieldSchema,
  type FieldCatalogue,
  profileFieldSchema,
  type ValueCount,
} from '../../audience/field.ts';
import { channel, type Page, returns } from '../channel.ts';
import { asOf } from './common.ts';

const valueSearch = { search: searchTextSchema.optional(), top: z.int().min(1).max(1000).default(20) };

export const rulesChannels = {
  /** The fields that there are, payloads' included, and the types of event. */
  'profiles.fields': channel({
    input: z.object({}),
    output: returns<Page<FieldCatalogue>>(),
    permission: 'audience.read',
  }),
  /** A field's commonest values. */
  'profiles.values': channel({
    input: z.object({
      field: profileFieldSchema,
      condition: conditionSchema.default(EVERYONE),
      asOf,
      ...valueSearch,
    }),
    output: returns<Page<ValueCount>>(),
    permission: 'audience.read',
    runs: 'query',
  }),
  'events.values': channel({
    input: z.object({ field: eventFieldSchema, type: z.string().optional(), ...valueSearch }),
    output: returns<Page<ValueCount>>(),
    permission: 'audience.read',
    runs: 'query',
  }),
};
