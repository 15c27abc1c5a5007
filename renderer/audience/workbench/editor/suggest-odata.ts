import type { Completion } from '@codemirror/autocomplete';
import { CONTACT_KINDS } from '#shared/audience/profile.ts';
import { COMPARISON_OPERATORS, TEXT_FUNCTIONS } from '#shared/odata/syntax.ts';
import { fieldText } from '#shared/odata/write.ts';
import { keywords, type Suggest, suggestParameters, suggestValues, type Vocabulary } from './suggestion.ts';

/** A bracket, a comma, or a word with any quoted parts. The last quote may still be open. */
const TOKEN = /[(),]|(?:"(?:[^"\\]|\\.)*"?|(?<!\w)'[^']*'?|[^\s(),"])+/g;

const isOneOf = (words: readonly string[], token = ''): boolean => words.includes(token.toLowerCase());

export const suggestOData: Suggest = async (before, vocabulary) => {
  const parameters = suggestParameters(before, vocabulary);
  if (parameters) return parameters;

  const tokens = [...(before.match(TOKEN) ?? [])];
  const last = tokens.at(-1) ?? '';
  const typed = before.endsWith(last) && !/^[(),]$/.test(last) ? (tokens.pop() ?? '') : '';
  const start = tokens.findLastIndex((token) => isOneOf(['and', 'or', 'not', '('], token));
  const [field, ...rest] = tokens.slice(start + 1);

  if (field === undefined) return { typed, options: subjects(vocabulary) };
  if (rest.length === 0) return { typed, options: keywords(COMPARISON_OPERATORS) };
  if (!isOneOf([...COMPARISON_OPERATORS, ','], rest.at(-1)))
    return { typed, options: keywords(['and', 'or']) };
  if (field === 'ContactInformation') return { typed, options: keywords(CONTACT_KINDS) };
  const known = vocabulary.catalogue.profile.find(({ path }) => fieldText(path) === field);
  const values = known?.kind === 'text' ? await suggestValues(known.path, typed, vocabulary) : [];
  return { typed, options: [...values, ...keywords(['null'])] };
};

function subjects({ catalogue }: Vocabulary): Completion[] {
  return [
    ...catalogue.profile.map(({ path, kind }) => ({ label: fieldText(path), detail: kind, boost: 1 })),
    ...['ContactInformation', 'CountryCode'].map((label) => ({ label, detail: 'text', boost: 1 })),
    ...TEXT_FUNCTIONS.map((label) => ({ label, apply: `${label}(`, detail: '(field, text)' })),
    ...keywords(['not']),
  ];
}
