import { AGGREGATES } from './catalogue/aggregates.ts';
import { EVENT_COLUMNS } from './catalogue/events.ts';
import { CALLABLE } from './catalogue/functions.ts';
import { OPERATORS, SCALAR_OPERATORS, STATEMENTS } from './catalogue/operators.ts';
import { describeSignatures } from './catalogue/signature.ts';
import { JOIN_KINDS } from './plan.ts';
import { isPlainName } from './syntax/names.ts';

/** The words of the language, for an editor to offer. `check` gives the columns after any step of a query. */
export const VOCABULARY = {
  statements: STATEMENTS,
  operators: OPERATORS,
  scalarOperators: SCALAR_OPERATORS,
  joinKinds: JOIN_KINDS,
  columns: Object.entries(EVENT_COLUMNS).map(([name, type]) => ({ name, type })),
  functions: Object.entries(CALLABLE).map(([name, text]) => ({
    name,
    forms: describeSignatures(name, text),
  })),
  aggregates: Object.entries(AGGREGATES).map(([name, { signatures }]) => ({
    name,
    forms: describeSignatures(name, signatures),
  })),
};

/** How a query reaches a key of a dynamic value: `.amount`, or `["title"]` for a reserved or an odd one. */
export function accessorOf(key: string): string {
  return isPlainName(key) ? `.${key}` : `["${key.replace(/["\\\p{Cc}]/gu, escaped)}"]`;
}

function escaped(character: string): string {
  return /["\\]/.test(character)
    ? `\\${character}`
    : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
