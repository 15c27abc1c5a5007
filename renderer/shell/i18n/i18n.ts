import i18next from 'i18next';
import { initReactI18next } from 'react-i18next';
import { INTERFACE_LANGUAGES, type InterfaceLanguage, type Preferences } from '#shared/profile.ts';
import type { CurrentUser } from '../current-user.ts';
import type { Namespaces } from './namespaces.ts';

/** `texts` maps each file, as `…/{language}/{namespace}.json`, to what it holds. */
export function initTranslations(texts: Record<string, object>): void {
  void i18next.use(initReactI18next).init({
    resources: {},
    lng: resolveLanguage('system'),
    fallbackLng: 'en',
    defaultNS: 'shell',
    initAsync: false,
    // React escapes what it shows. Escaping here too would put entities in users' names.
    interpolation: { escapeValue: false },
  });
  // Swedish writes the names of languages in lower case inside a sentence: `{{language, lowercase}}`.
  i18next.services.formatter?.add('lowercase', (text: string) => text.toLowerCase());
  for (const [path, bundle] of Object.entries(texts)) {
    const [language = '', file = ''] = path.split('/').slice(-2);
    i18next.addResourceBundle(language, file.replace('.json', ''), bundle);
  }
}

export function followLanguagePreference(user: CurrentUser): void {
  const apply = (): void => {
    const language = resolveLanguage(user.current().language);
    document.documentElement.lang = language;
    if (language !== i18next.language) void i18next.changeLanguage(language);
  };
  user.subscribe(apply);
  apply();
}

/** For keys that are data, such as a menu item's. One without a namespace is looked for in all of them. */
export function translateKey(key: string, language = i18next.language): string {
  const ns = Object.keys(i18next.store.data.en ?? {}) as (keyof Namespaces)[];
  return i18next.t(key, { lng: language, ns, defaultValue: key });
}

function resolveLanguage(preference: Preferences['language']): InterfaceLanguage {
  if (preference !== 'system') return preference;
  const known = navigator.languages.flatMap((tag) =>
    INTERFACE_LANGUAGES.filter((each) => tag.split('-')[0] === each),
  );
  return known[0] ?? 'en';
}
