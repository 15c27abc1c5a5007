import { DEFAULT_SORT, type Sort, sortSchema } from '#shared/audience/column.ts';
import { type FieldChoice, type Filter, fieldChoiceSchema, filterSchema } from '#shared/audience/filter.ts';
import { parseRange, rangeText } from '#shared/audience/range.ts';
import type { ParamChanges } from '#shell/navigation/router.ts';

/** No country is so called: one is a two-letter code, or else in lower case. */
const NO_COUNTRY = 'NONE';

/** A field's choice is spelled `is.Info.City=Oslo`, `range.Visits=2..5` and `empty.Name=1`. */
const FIELD_PARAM = /^(?:is|range|empty)\.(.+)/s;

/** What does not make sense in an edited address is left out. */
export function filterIn(params: URLSearchParams): Filter {
  const { search, contact, countries, lastSeen, fields, eventTypes, active } = filterSchema.shape;
  const all = (name: string): string[] => [...new Set(params.getAll(name))];
  const named = new Set([...params.keys()].flatMap((name) => FIELD_PARAM.exec(name)?.[1] ?? []));
  const choices = [...named].flatMap((field) => {
    const values = all(`is.${field}`).filter(Boolean);
    const range = parseRange(params.get(`range.${field}`) ?? '') ?? undefined;
    const empty = params.has(`empty.${field}`);
    const isChosen = values.length > 0 || range || empty;
    return (isChosen && fieldChoiceSchema.safeParse({ field, values, range, empty }).data) || [];
  });
  return {
    search: search.catch('').parse(params.get('q')),
    contact: contact.catch([]).parse(all('contact')),
    countries: countries.catch([]).parse(all('country').map((each) => (each === NO_COUNTRY ? null : each))),
    lastSeen: lastSeen.catch(null).parse(params.get('seen')),
    fields: fields.catch([]).parse(choices),
    eventTypes: eventTypes.catch([]).parse(all('did')),
    active: active.catch(null).parse(parseRange(params.get('active') ?? '')),
  };
}

/** The changes that put a filter in place of the one in `current`. */
export function filterParams(filter: Filter, current: URLSearchParams): ParamChanges {
  const { search, contact, countries, lastSeen, fields, eventTypes, active } = filter;
  const earlier = [...current.keys()].filter((name) => FIELD_PARAM.test(name));
  return {
    q: search,
    contact,
    country: countries.map((each) => each ?? NO_COUNTRY),
    seen: lastSeen,
    ...Object.fromEntries(earlier.map((name) => [name, null])),
    ...Object.assign({}, ...fields.map(choiceParams)),
    did: eventTypes,
    active: active && rangeText(active),
  };
}

function choiceParams({ field, values = [], range, empty }: FieldChoice): ParamChanges {
  return {
    [`is.${field}`]: values,
    [`range.${field}`]: range ? rangeText(range) : null,
    [`empty.${field}`]: empty ? '1' : null,
  };
}

export function sortIn(params: URLSearchParams): Sort {
  return sortSchema
    .catch(DEFAULT_SORT)
    .parse({ field: params.get('sort'), descending: params.has('descending') });
}

export function sortParams({ field, descending }: Sort): ParamChanges {
  return { sort: field, descending: descending ? '1' : null };
}
