import isoCodes from 'i18n-iso-countries/codes.json' with { type: 'json' };
import english from 'i18n-iso-countries/langs/en.json' with { type: 'json' };
import { countryName } from '#shared/audience/country.ts';
import { fold, foldLabel } from '#shared/audience/fold.ts';

/** Where two languages use one name for different countries, the earlier wins. */
const LANGUAGES = 'en sv de fr es it pt nl da nb fi pl cs hu ro tr el ru uk ar ja zh ko'.split(' ');
/** NA is Namibia, but N/A is not. */
const SAYS_NOTHING = /^(#?n[/.]a\.?|null|none|unknown|[-?]+)$/i;
const MAX_REMEMBERED = 10_000;

export const COUNTRY_CODES = Object.keys(english.countries);

const codesByLabel = new Map<string, string>();
const unreadSpellings = spellings();
const remembered = new Map<string, string>();

/**
 * What all spellings of a country have in common: `DE`, `deu`, `Germany` and `Deutschland` give `DE`.
 * Text that names no country is only folded, and so can never be taken for a code. A placeholder gives null.
 */
export function countryKey(text: string): string | null {
  if (SAYS_NOTHING.test(text)) return null;
  let key = remembered.get(text);
  if (key === undefined) {
    key = findCode(foldLabel(text)) ?? fold(text.trim());
    if (remembered.size < MAX_REMEMBERED) remembered.set(text, key);
  }
  return key;
}

/** Reads on only as far as it has to, because most files never get past the English names. */
function findCode(wanted: string): string | undefined {
  while (!codesByLabel.has(wanted)) {
    const next = unreadSpellings.next();
    if (next.done) break;
    const [spelling, code] = next.value;
    const label = foldLabel(spelling);
    if (!codesByLabel.has(label)) codesByLabel.set(label, code);
  }
  return codesByLabel.get(wanted);
}

function* spellings(): Generator<[spelling: string, code: string], void> {
  for (const [code = '', threeLetters = ''] of isoCodes) {
    yield [code, code];
    yield [threeLetters, code];
  }
  for (const language of LANGUAGES) {
    for (const code of COUNTRY_CODES) yield [countryName(code, language), code];
    if (language !== 'en') continue;
    for (const [code, names] of Object.entries(english.countries)) {
      for (const name of [names].flat()) yield [name, code];
    }
  }
  for (const code of COUNTRY_CODES) {
    const ownLanguage = new Intl.Locale('und', { region: code }).maximize().language;
    // For a language that it lacks, Intl would answer in the machine's own.
    if (Intl.DisplayNames.supportedLocalesOf(ownLanguage).length > 0)
      yield [countryName(code, ownLanguage), code];
  }
}
