import { countryName } from '#shared/audience/country.ts';
import type { Sort, SortField } from '#shared/audience/profile.ts';
import { COUNTRY_CODES } from '../../profiles/country-key.ts';
import { commaList, q, type Sql } from './fragment.ts';

/** Missing values go last in both directions. The id settles ties, so that pages never overlap. */
export function compileSort({ field, descending }: Sort, language: string): Sql {
  const direction = descending ? q`DESC` : q`ASC`;
  return commaList([
    ...sortKeys(field, language).map((key) => q`${key} ${direction} NULLS LAST`),
    q`p.id ${direction}`,
  ]);
}

function sortKeys(field: SortField, language: string): Sql[] {
  switch (field) {
    case 'name':
      return [q`p.name_key`];
    case 'email':
      return [q`p.email_key`];
    case 'company':
      return [q`p.info ->> 'Company' COLLATE NOCASE`];
    case 'country':
      // A code's place in the list is its rank. Text that names no country has none, and goes after.
      return [
        q`nullif(instr(${` ${codesByName(language).join(' ')} `}, ' ' || p.country_key || ' '), 0)`,
        q`p.country_key`,
      ];
    case 'visits':
      return [q`p.visits`];
    case 'lastSeen':
      return [q`p.last_seen`];
  }
}

function codesByName(language: string): string[] {
  const { compare } = new Intl.Collator(language);
  return COUNTRY_CODES.toSorted((a, b) => compare(countryName(a, language), countryName(b, language)));
}
