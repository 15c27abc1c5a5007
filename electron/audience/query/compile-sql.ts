import { boundsOf } from '#shared/audience/condition.ts';
import { countryName } from '#shared/audience/country.ts';
import { fold } from '#shared/audience/fold.ts';
import type { Sort, SortField } from '#shared/audience/profile.ts';
import { COUNTRY_CODES, countryKey } from '../profiles/country-key.ts';
import { CONTACT_FLAGS } from '../profiles/fields.ts';
import type { ExpandedCondition } from './expand.ts';

/** A piece of SQL over the table `profiles`. Whatever came from a user is among the values. */
export interface Sql {
  text: string;
  values: (string | number | null)[];
}

const DATE_COLUMNS = { FirstSeen: 'first_seen', LastSeen: 'last_seen' };

/**
 * The matching rows, to follow FROM. A search has to read every row, which is many times quicker in
 * the table's own order than in that of an index that SQLite would pick to save itself a sort.
 */
export function compileMatches(condition: ExpandedCondition, now: Date): Sql {
  const { text, values } = compileCondition(condition, now);
  return { text: `profiles ${text.includes('search_text') ? 'NOT INDEXED' : ''} WHERE ${text}`, values };
}

/** An expression that is 1 or 0 for every row. It is never NULL, which NOT would leave as NULL. */
export function compileCondition(condition: ExpandedCondition, now: Date): Sql {
  switch (condition.kind) {
    case 'all':
    case 'any':
      return join(
        condition.kind,
        condition.of.map((each) => compileCondition(each, now)),
      );
    case 'not': {
      const { text, values } = compileCondition(condition.of, now);
      return { text: `NOT (${text})`, values };
    }
    case 'search': {
      const words = new Set(fold(condition.text).match(/\S+/g));
      return join(
        'all',
        [...words].map((word) => piece('instr(search_text, ?) > 0', word)),
      );
    }
    case 'contact':
      return condition.is === 'Anonymous'
        ? piece('contact_flags & ? = 0', CONTACT_FLAGS.Known)
        : piece('contact_flags & ? <> 0', CONTACT_FLAGS[condition.is]);
    case 'country':
      return piece('country_key IS ?', condition.is && countryKey(condition.is));
    case 'date': {
      const column = DATE_COLUMNS[condition.field];
      const { start, end } = boundsOf(condition, now);
      const parts = [piece(`${column} IS NOT NULL`)];
      if (start !== null) parts.push(piece(`${column} >= ?`, start));
      if (end !== null) parts.push(piece(`${column} < ?`, end));
      return join('all', parts);
    }
    case 'scope':
      return piece('scope_id IS (SELECT id FROM scopes WHERE name = ?)', condition.is);
  }
}

/** Missing values go last in both directions. The id settles ties, so that pages never overlap. */
export function compileSort({ field, descending }: Sort, language: string): Sql {
  const keys = sortKeys(field, language);
  const direction = descending ? 'DESC' : 'ASC';
  return {
    text: [...keys.map(({ text }) => `${text} ${direction} NULLS LAST`), `id ${direction}`].join(', '),
    values: keys.flatMap(({ values }) => values),
  };
}

function sortKeys(field: SortField, language: string): Sql[] {
  switch (field) {
    case 'name':
      return [piece('name_key')];
    case 'email':
      return [piece('email_key')];
    case 'company':
      return [piece("info ->> 'Company' COLLATE NOCASE")];
    case 'country':
      // A code's place in the list is its rank. Text that names no country has none, and goes after.
      return [
        piece("nullif(instr(?, ' ' || country_key || ' '), 0)", ` ${codesByName(language).join(' ')} `),
        piece('country_key'),
      ];
    case 'visits':
      return [piece('visits')];
    case 'lastSeen':
      return [piece('last_seen')];
  }
}

function codesByName(language: string): string[] {
  const { compare } = new Intl.Collator(language);
  return COUNTRY_CODES.toSorted((a, b) => compare(countryName(a, language), countryName(b, language)));
}

function piece(text: string, ...values: Sql['values']): Sql {
  return { text, values };
}

/** Joins by halves: SQLite counts every operator of a flat chain against its limit on depth. */
function join(kind: 'all' | 'any', parts: Sql[]): Sql {
  if (parts.length <= 1) return parts[0] ?? piece(kind === 'all' ? 'TRUE' : 'FALSE');
  const middle = parts.length >> 1;
  const [left, right] = [join(kind, parts.slice(0, middle)), join(kind, parts.slice(middle))];
  return {
    text: `(${left.text} ${kind === 'all' ? 'AND' : 'OR'} ${right.text})`,
    values: [...left.values, ...right.values],
  };
}
