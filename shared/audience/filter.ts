import { z } from 'zod';
import { type Condition, fieldRule, group } from './condition.ts';
import { countrySchema, searchTextSchema } from './condition-schema.ts';
import { lastDays, type Period } from './period.ts';
import { CONTACT_KINDS, type ContactKind } from './profile.ts';

export const LAST_SEEN_OPTIONS = ['today', 'week', 'month', 'quarter', 'year', 'earlier', 'never'] as const;
export type LastSeenOption = (typeof LAST_SEEN_OPTIONS)[number];

const seen = (period: Period): Condition => fieldRule('LastSeen', { op: 'during', period });
const seenWithin = (days: number): Condition => seen(lastDays(days));

export const LAST_SEEN_CONDITIONS: Record<LastSeenOption, Condition> = {
  today: seenWithin(0),
  week: seenWithin(7),
  month: seenWithin(30),
  quarter: seenWithin(90),
  year: seenWithin(365),
  earlier: seen({ to: { daysAgo: 366 } }),
  never: fieldRule('LastSeen', { op: 'empty' }),
};

/** What is typed and ticked. Choices within a facet widen the result; each further facet narrows it. */
export const filterSchema = z.object({
  search: searchTextSchema.default(''),
  contact: z.array(z.enum(CONTACT_KINDS)).max(CONTACT_KINDS.length).default([]),
  countries: z.array(countrySchema).max(300).default([]),
  lastSeen: z.enum(LAST_SEEN_OPTIONS).nullable().default(null),
});
export type Filter = z.infer<typeof filterSchema>;

export const NO_FILTER: Filter = { search: '', contact: [], countries: [], lastSeen: null };

export function isFiltering({ search, contact, countries, lastSeen }: Filter): boolean {
  return search.trim() !== '' || contact.length > 0 || countries.length > 0 || lastSeen !== null;
}

export function contactCondition(is: ContactKind): Condition {
  return { kind: 'contact', is };
}

/** The filter as a tree, narrowed by further conditions such as the segment that is open. */
export function conditionOf(filter: Filter, ...within: Condition[]): Condition {
  const { contact, countries, lastSeen } = filter;
  const text = filter.search.trim();
  const parts = [...within];
  if (contact.length > 0) parts.push(group('any', contact.map(contactCondition)));
  if (countries.length > 0)
    parts.push(
      group(
        'any',
        countries.map((is) => ({ kind: 'country', is })),
      ),
    );
  if (lastSeen) parts.push(LAST_SEEN_CONDITIONS[lastSeen]);
  if (text) parts.push({ kind: 'search', text });
  return group('all', parts);
}

export interface FacetOption<Value> {
  value: Value;
  /** How many match this option together with the search and the other facets. */
  count: number;
}

/** The value is an ISO code, or null for no country, or the text itself where no country is so called. */
export type CountryOption = FacetOption<string | null>;

export interface Facets {
  id: 'facets';
  /** How many match the whole filter, and how many there are to filter. */
  matching: number;
  total: number;
  contact: FacetOption<ContactKind>[];
  lastSeen: FacetOption<LastSeenOption>[];
  countries: CountryOption[];
}
