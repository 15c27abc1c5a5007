import { t } from 'i18next';
import { SEGMENT_LIMITS } from '#shared/audience/segment.ts';
import { capitalised } from '#shared/audience/words/voice.ts';
import { countryLabel, listed } from '../wording.ts';
import type { Selection } from './filter-commands.ts';
import { choiceParts, columnLabel, rangeLabel } from './labels.ts';

/** "Identified from Germany last seen within 1 week". */
export function suggestName({ filter, within }: Selection): string {
  const { contact, countries, lastSeen, fields, eventTypes, active, search } = filter;
  const kinds = contact.map((kind) => t(`audience:suggestion.contact.${kind}`));
  const places = countries.map((country) =>
    country === null ? t('audience:suggestion.noCountry') : countryLabel(country),
  );
  const choices = fields.map(
    (choice) =>
      `${columnLabel(choice.field)} ${listed(
        choiceParts(choice).map(({ label }) => label),
        'any',
      )}`,
  );
  const parts = [
    listed(kinds, 'any') || t('audience:profiles.title'),
    places.length > 0 && t('audience:suggestion.from', { countries: listed(places, 'any') }),
    choices.length > 0 && t('audience:suggestion.with', { choices: listed(choices, 'all') }),
    eventTypes.length > 0 && t('audience:suggestion.did', { types: listed(eventTypes, 'any') }),
    active &&
      (eventTypes.length > 0
        ? rangeLabel(active)
        : t('audience:suggestion.active', { when: rangeLabel(active) })),
    lastSeen && t(`audience:suggestion.lastSeen.${lastSeen}`),
    search.trim() && t('audience:suggestion.matching', { text: search.trim() }),
    within && 'Name' in within && t('audience:suggestion.within', { name: within.Name }),
  ];
  return capitalised(parts.filter(Boolean).join(' ')).slice(0, SEGMENT_LIMITS.nameLength).toWellFormed();
}
