import i18next, { t } from 'i18next';
import type { Condition, DateCondition } from '#shared/audience/condition.ts';
import { countryName } from '#shared/audience/country.ts';
import type { Filter } from '#shared/audience/filter.ts';
import type { Profile } from '#shared/audience/profile.ts';
import { SEGMENT_LIMITS, type Segment } from '#shared/audience/segment.ts';

/** Day bounds are midnights in UTC, so times are shown in UTC too. */
export const IN_UTC = { timeZone: 'UTC' };

function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

function listed(items: string[], kind: 'all' | 'any'): string {
  const type = kind === 'all' ? 'conjunction' : 'disjunction';
  return new Intl.ListFormat(i18next.language, { type }).format(items);
}

export function countryLabel(country: string | null): string {
  return country === null
    ? t('audience:facets.noCountry')
    : capitalised(countryName(country, i18next.language));
}

/** By its name in the interface language, or as written if no country is so called. */
export function countryOf({ CountryCode, Info }: Profile): string | undefined {
  return CountryCode ? countryLabel(CountryCode) : (Info.Country ?? Info.InferredCountry);
}

/** "Identified from Germany last seen within 1 week". */
export function suggestName({ contact, countries, lastSeen, search }: Filter, within?: Segment): string {
  const kinds = contact.map((kind) => t(`audience:suggestion.contact.${kind}`));
  const places = countries.map((country) =>
    country === null ? t('audience:suggestion.noCountry') : countryLabel(country),
  );
  const parts = [
    listed(kinds, 'any') || t('audience:profiles.title'),
    places.length > 0 && t('audience:suggestion.from', { countries: listed(places, 'any') }),
    lastSeen && t(`audience:suggestion.lastSeen.${lastSeen}`),
    search.trim() && t('audience:suggestion.matching', { text: search.trim() }),
    within && t('audience:suggestion.within', { name: within.Name }),
  ];
  return capitalised(parts.filter(Boolean).join(' ')).slice(0, SEGMENT_LIMITS.nameLength).toWellFormed();
}

/** A condition in words. Groups within groups stand in brackets, so that "and" and "or" are never in doubt. */
export function describeCondition(root: Condition, segments: Segment[]): string {
  function describe(condition: Condition, isNested: boolean): string {
    switch (condition.kind) {
      case 'all':
      case 'any': {
        const countries = condition.of.flatMap((each) => (each.kind === 'country' && each.is) || []);
        if (condition.kind === 'any' && countries.length > 0 && countries.length === condition.of.length)
          return t('audience:suggestion.from', { countries: listed(countries.map(countryLabel), 'any') });
        const parts = condition.of.map((each) => describe(each, true));
        if (parts.length === 0) return t(`audience:rule.empty.${condition.kind}`);
        return isNested ? `(${listed(parts, condition.kind)})` : listed(parts, condition.kind);
      }
      case 'not':
        return t('audience:rule.not', { rule: describe(condition.of, true) });
      case 'search':
        return t('audience:suggestion.matching', { text: condition.text });
      case 'contact':
        return t(`audience:suggestion.contact.${condition.is}`);
      case 'country':
        return condition.is === null
          ? t('audience:rule.noCountry')
          : t('audience:suggestion.from', { countries: countryLabel(condition.is) });
      case 'date':
        return describeDate(condition);
      case 'scope':
        return t('audience:rule.scope', { name: condition.is });
      case 'segment': {
        const name = segments.find(({ SegmentId }) => SegmentId === condition.id)?.Name ?? '…';
        return t('audience:suggestion.within', { name });
      }
    }
  }
  return capitalised(describe(root, false));
}

function describeDate({ field, fromDaysAgo: from, toDaysAgo: to }: DateCondition): string {
  const seen = t(`audience:rule.${field}`);
  if (from === undefined)
    return to ? t('audience:rule.before', { seen, count: to - 1 }) : t('audience:rule.ever');
  if (to) return t('audience:rule.between', { seen, from, to });
  return from === 0 ? t('audience:rule.today', { seen }) : t('audience:rule.within', { seen, count: from });
}
