import { COUNTRY_COLUMN, type Sort } from '#shared/audience/column.ts';
import { countryName } from '#shared/audience/country.ts';
import { COUNTRY_CODES } from '../../profiles/country-key.ts';
import { type FieldSql, profileField, singleValue } from './fields.ts';
import { commaList, q, type Sql } from './fragment.ts';
import { folded } from './functions.ts';
import { asNumber } from './value-tests.ts';

/** Missing values go last in both directions. The id settles ties, so that pages never overlap. */
export function compileSort({ field, descending }: Sort, language: string): Sql {
  const direction = descending ? q`DESC` : q`ASC`;
  return commaList([
    ...sortKeys(field, language).map((key) => q`${key} ${direction} NULLS LAST`),
    q`p.id ${direction}`,
  ]);
}

function sortKeys(field: string, language: string): Sql[] {
  switch (field) {
    case 'Name':
      return [q`p.name_key`];
    case 'Info.Email':
      return [q`p.email_key`];
    case COUNTRY_COLUMN:
      // A code's place in the list is its rank. Text that names no country has none, and goes after.
      return [
        q`nullif(instr(${` ${codesByName(language).join(' ')} `}, ' ' || p.country_key || ' '), 0)`,
        q`p.country_key`,
      ];
    case 'Visits':
      return [q`p.visits`];
    default:
      return [sortValue(profileField(field))];
  }
}

export function sortValue(field: FieldSql): Sql {
  return field.isTime ? field.value : singleValue(field, numberOrText);
}

/** Numbers by size, also when they are stored as text. Other text follows, whatever its case and accents. */
function numberOrText(value: Sql): Sql {
  return q`coalesce(${asNumber(value)}, nullif(${folded(value)}, ''))`;
}

function codesByName(language: string): string[] {
  const { compare } = new Intl.Collator(language);
  return COUNTRY_CODES.toSorted((a, b) => compare(countryName(a, language), countryName(b, language)));
}
