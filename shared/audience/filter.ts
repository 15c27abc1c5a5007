import { z } from 'zod';
import { type Condition, fieldRule, group } from './condition.ts';
import { CONDITION_LIMITS, countrySchema, searchTextSchema } from './condition-schema.ts';
import { profileFieldSchema } from './field.ts';
import { lastDays, type Period } from './period.ts';
import { CONTACT_KINDS, type ContactKind } from './profile.ts';
import { dayRangeSchema, periodOf, type Range, rangeSchema, rangeTest } from './range.ts';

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

/** What is chosen in the facet of one field: any of the values, the range, or having no value. */
export interface FieldChoice {
  field: string;
  values?: string[];
  range?: Range;
  empty?: boolean;
}

const valueText = z.string().min(1).max(2000);

export const fieldChoiceSchema: z.ZodType<FieldChoice, FieldChoice> = z.object({
  field: profileFieldSchema,
  values: z.array(valueText).max(CONDITION_LIMITS.values).optional(),
  range: (rangeSchema as z.ZodType<Range, Range>).optional(),
  empty: z.boolean().optional(),
});

/** What is typed and ticked. Choices within a facet widen the result; each further facet narrows it. */
export const filterSchema = z.object({
  search: searchTextSchema.default(''),
  contact: z.array(z.enum(CONTACT_KINDS)).max(CONTACT_KINDS.length).default([]),
  countries: z.array(countrySchema).max(300).default([]),
  lastSeen: z.enum(LAST_SEEN_OPTIONS).nullable().default(null),
  fields: z.array(fieldChoiceSchema).max(100).default([]),
  /** Did one of these, or anything if none is named, in the days of `active`. */
  eventTypes: z.array(valueText).max(100).default([]),
  active: dayRangeSchema.nullable().default(null),
});
export type Filter = z.infer<typeof filterSchema>;

export const NO_FILTER: Filter = filterSchema.parse({});

export function isFiltering(filter: Filter): boolean {
  return partsOf(filter).length > 0;
}

export function choiceOf({ fields }: Filter, field: string): FieldChoice {
  return fields.find((choice) => choice.field === field) ?? { field };
}

/** The filter's fields, with this choice in place of the field's earlier one. */
export function withChoice({ fields }: Filter, choice: FieldChoice): Pick<Filter, 'fields'> {
  const index = fields.findIndex(({ field }) => field === choice.field);
  const changed = index < 0 ? [...fields, choice] : fields.with(index, choice);
  return { fields: changed.filter((each) => fieldRules(each).length > 0) };
}

export function contactCondition(is: ContactKind): Condition {
  return { kind: 'contact', is };
}

/** The filter as a tree, narrowed by further conditions such as the segment that is open. */
export function conditionOf(filter: Filter, ...within: Condition[]): Condition {
  return group('all', [...within, ...partsOf(filter)]);
}

function partsOf({ search, contact, countries, lastSeen, fields, eventTypes, active }: Filter): Condition[] {
  const alternatives: Condition[][] = [
    contact.map(contactCondition),
    countries.map((is) => ({ kind: 'country', is })),
    lastSeen ? [LAST_SEEN_CONDITIONS[lastSeen]] : [],
    ...fields.map(fieldRules),
    eventRules(eventTypes, active),
    search.trim() ? [{ kind: 'search', text: search.trim() }] : [],
  ];
  return alternatives.filter((rules) => rules.length > 0).map((rules) => group('any', rules));
}

function fieldRules({ field, values = [], range, empty }: FieldChoice): Condition[] {
  const rules: Condition[] = [];
  if (values.length > 0) rules.push(fieldRule(field, { op: 'is', values }));
  if (range) rules.push(fieldRule(field, rangeTest(range)));
  if (empty) rules.push(fieldRule(field, { op: 'empty' }));
  return rules;
}

function eventRules(types: string[], active: Range<string> | null): Condition[] {
  const events = types.length === 0 && active ? [{}] : types.map((type) => ({ type }));
  const when = active && { period: periodOf(active) };
  return events.map((event) => ({ kind: 'did', event, ...when, times: 'atLeast', count: 1 }));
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
