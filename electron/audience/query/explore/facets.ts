import type { Condition } from '#shared/audience/condition.ts';
import {
  type CountryOption,
  conditionOf,
  contactCondition,
  type FacetOption,
  type Facets,
  type Filter,
  LAST_SEEN_CONDITIONS,
  LAST_SEEN_OPTIONS,
} from '#shared/audience/filter.ts';
import { CONTACT_KINDS } from '#shared/audience/profile.ts';
import { countryKey } from '../../profiles/country-key.ts';
import type { QueryEngine } from '../engine.ts';

/** More than there are countries. It bounds the answer when the column holds something else. */
const MAX_COUNTRY_OPTIONS = 300;

/** Each facet is counted without its own choices, so that an option tells what ticking it would bring. */
export function countFacets(engine: QueryEngine, filter: Filter, within: Condition): Facets {
  const without = (cleared: Partial<Filter>): Condition => conditionOf({ ...filter, ...cleared }, within);

  function countOptions<Value>(
    condition: Condition,
    values: readonly Value[],
    conditionFor: (value: Value) => Condition,
  ): FacetOption<Value>[] {
    const counts = engine.countEach(condition, values.map(conditionFor));
    return values.map((value, index) => ({ value, count: counts[index] ?? 0 }));
  }

  const everyCountry = engine.countByCountry(within);
  const byCountry = engine.countByCountry(without({ countries: [] }));
  const chosen = new Set(filter.countries.map((country) => country && countryKey(country)));
  const countIn = (country: string | null): number => byCountry.get(country) ?? 0;

  // In order of overall size, so that options stay in place while the counts change.
  const largest = [...everyCountry].sort((a, b) => b[1] - a[1]).slice(0, MAX_COUNTRY_OPTIONS);
  const listed = new Set([...largest.map(([country]) => country), ...chosen]);
  const countries = [...listed].map((value): CountryOption => ({ value, count: countIn(value) }));

  return {
    id: 'facets',
    matching: sum(chosen.size > 0 ? [...chosen].map(countIn) : byCountry.values()),
    total: sum(everyCountry.values()),
    contact: countOptions(without({ contact: [] }), CONTACT_KINDS, contactCondition),
    lastSeen: countOptions(
      without({ lastSeen: null }),
      LAST_SEEN_OPTIONS,
      (option) => LAST_SEEN_CONDITIONS[option],
    ),
    countries,
  };
}

function sum(numbers: Iterable<number>): number {
  return [...numbers].reduce((total, number) => total + number, 0);
}
