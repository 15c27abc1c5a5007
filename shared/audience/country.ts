const namesByLanguage = new Map<string, Intl.DisplayNames>();

export function isCountryCode(text: string): boolean {
  return /^[A-Z]{2}$/.test(text);
}

/** A code's name in a language. Any other text stands for itself. */
export function countryName(country: string, language: string): string {
  if (!isCountryCode(country)) return country;
  let names = namesByLanguage.get(language);
  if (!names) {
    names = new Intl.DisplayNames(language, { type: 'region' });
    namesByLanguage.set(language, names);
  }
  return names.of(country) ?? country;
}
