import { z } from 'zod';
import { EVERYONE } from '../../audience/condition.ts';
import { conditionSchema } from '../../audience/condition-schema.ts';
import { type Facets, filterSchema, NO_FILTER } from '../../audience/filter.ts';
import { DEFAULT_SORT, type Profile, sortSchema } from '../../audience/profile.ts';
import { INTERFACE_LANGUAGES } from '../../profile.ts';
import { channel, type Page, returns } from '../channel.ts';
import { asOf, paging } from './common.ts';

export const exploreChannels = {
  'profiles.query': channel({
    input: z.object({
      condition: conditionSchema.default(EVERYONE),
      asOf,
      sort: sortSchema.default(DEFAULT_SORT),
      /** Countries sort by their names in this language. */
      language: z.enum(INTERFACE_LANGUAGES).default('en'),
      ...paging,
    }),
    output: returns<Page<Profile>>(),
    permission: 'audience.read',
    runs: 'query',
  }),
  /** Counts the options of a filter, among the profiles that meet `within`. */
  'profiles.facets': channel({
    input: z.object({
      filter: filterSchema.default(NO_FILTER),
      within: conditionSchema.default(EVERYONE),
      asOf,
    }),
    output: returns<Page<Facets>>(),
    permission: 'audience.read',
    runs: 'query',
  }),
};
