import { readFileSync } from 'node:fs';
import { createInstance } from 'i18next';

/** Speaks with the console's own texts, and fails on one that is missing. */
export function voiceIn(language, locale) {
  const translator = createInstance();
  translator.init({
    lng: language,
    fallbackLng: false,
    resources: {
      [language]: {
        translation: JSON.parse(readFileSync(`resources/locales/${language}/rules.json`, 'utf8')),
      },
    },
    initAsync: false,
    interpolation: { escapeValue: false },
    parseMissingKeyHandler(key) {
      throw new Error(`There is no text ${key}.`);
    },
  });
  return { say: (key, values) => translator.t(key, values), language, locale, segmentName: () => 'Regulars' };
}
