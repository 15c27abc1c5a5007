import { type Filter, filterSchema } from '#shared/audience/filter.ts';
import { DEFAULT_SORT, type Sort, sortSchema } from '#shared/audience/profile.ts';
import type { ParamChanges } from '#shell/navigation/router.ts';

/** No country is so called: one is a two-letter code, or else in lower case. */
const NO_COUNTRY = 'NONE';

/** What does not make sense in an edited address is left out. */
export function filterIn(params: URLSearchParams): Filter {
  const { search, contact, countries, lastSeen } = filterSchema.shape;
  return {
    search: search.catch('').parse(params.get('q')),
    contact: contact.catch([]).parse([...new Set(params.getAll('contact'))]),
    countries: countries
      .catch([])
      .parse([...new Set(params.getAll('country'))].map((each) => (each === NO_COUNTRY ? null : each))),
    lastSeen: lastSeen.catch(null).parse(params.get('seen')),
  };
}

export function filterParams({ search, contact, countries, lastSeen }: Filter): ParamChanges {
  return { q: search, contact, country: countries.map((each) => each ?? NO_COUNTRY), seen: lastSeen };
}

export function sortIn(params: URLSearchParams): Sort {
  return sortSchema
    .catch(DEFAULT_SORT)
    .parse({ field: params.get('sort'), descending: params.has('descending') });
}

export function sortParams({ field, descending }: Sort): ParamChanges {
  return { sort: field, descending: descending ? '1' : null };
}
