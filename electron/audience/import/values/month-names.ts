import { foldLabel } from '#shared/audience/fold.ts';

const LANGUAGES = 'en en-GB sv de fr es it pt nl da nb fi pl'.split(' ');

let numbersByName: Map<string, number> | undefined;

/** 1 to 12 for a folded month name, whole or shortened, in the main languages of Europe. */
export function monthNumber(name: string): number | undefined {
  numbersByName ??= collectNames();
  return numbersByName.get(name);
}

function collectNames(): Map<string, number> {
  // Excel's German abbreviation of March, which Intl does not use.
  const numbers = new Map([['mrz', 3]]);
  for (const language of LANGUAGES) {
    for (const style of ['long', 'short'] as const) {
      // Beside a day, since some languages inflect the name there.
      const format = new Intl.DateTimeFormat(language, { day: 'numeric', month: style, timeZone: 'UTC' });
      for (let month = 1; month <= 12; month++) {
        const part = format.formatToParts(Date.UTC(2001, month - 1)).find(({ type }) => type === 'month');
        const name = foldLabel(part?.value ?? '');
        if (!numbers.has(name)) numbers.set(name, month);
      }
    }
  }
  return numbers;
}
