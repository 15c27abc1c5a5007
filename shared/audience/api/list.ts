import { z } from 'zod';
import { isNull } from '../../odata/literals.ts';
import { parseFilter } from '../../odata/parse.ts';
import type { FilterSyntax } from '../../odata/syntax.ts';
import { MAX_PAGE_SIZE } from '../profile.ts';

const count = z.int().min(0);

/** What every list of Profile Store's API takes. The texts are read where the fields are known. */
export const listQuerySchema = z
  .object({
    $filter: z.string().default('').describe('Comparisons such as `Scope eq default`, with and, or, not.'),
    $orderBy: z.string().default('').describe('Fields with commas between, each followed by ASC or DESC.'),
    $skip: count.default(0).describe('How many items to pass over.'),
    $top: count.default(100).describe('How many items to answer with.'),
  })
  .refine(
    ({ $skip, $top }) => $skip + $top <= MAX_PAGE_SIZE,
    `$skip and $top may add up to ${MAX_PAGE_SIZE} at most. Narrow the filter to reach the rest.`,
  );

export type ListQuery = z.output<typeof listQuerySchema>;

const IDENTIFYING_FIELDS = ['ProfileId', 'DeviceIds', 'Info.Email', 'DeviceId', 'User.Email'];

/** Whether it asks about a few named people only, as sites do on every page view. */
export function isLookUp({ $filter }: ListQuery): boolean {
  return namesSomeone(parseFilter($filter));
}

function namesSomeone(filter: FilterSyntax): boolean {
  if (filter.kind === 'not') return false;
  if (filter.kind !== 'comparison') return filter.of[filter.kind === 'all' ? 'some' : 'every'](namesSomeone);
  const { operator, field, values } = filter;
  return operator === 'eq' && IDENTIFYING_FIELDS.includes(field.keys.join('.')) && !values.some(isNull);
}
