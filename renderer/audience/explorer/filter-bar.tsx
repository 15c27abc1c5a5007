import { Loader } from '@mantine/core';
import { t } from 'i18next';
import type { ReactNode } from 'react';
import { type Filter, isFiltering, withChoice } from '#shared/audience/filter.ts';
import { useShell } from '#shell/shell-context.ts';
import { CommandButton } from '#shell/ui/command-button.tsx';
import { SearchField } from '#shell/ui/search-field.tsx';
import { useAudienceCommands } from '../commands.tsx';
import { countryLabel } from '../wording.ts';
import classes from './filter-bar.module.css';
import { changeFilter, type FilterChip } from './filter-commands.ts';
import { choiceParts, columnLabel, rangeLabel } from './labels.ts';

interface Props {
  filter: Filter;
  /** Undefined until counted. */
  matching: number | undefined;
  total: number | undefined;
  isCounting: boolean;
}

export function FilterBar({ filter, matching, total, isCounting }: Props): ReactNode {
  const { router } = useShell();
  const { filter: filtering, layout } = useAudienceCommands();
  const chips = chipsOf(filter);

  function describeCount(): string | null {
    // An earlier count may stay, dimmed, but a 0 would be taken for the answer.
    if (isCounting && !matching) return t('audience:profiles.counting');
    if (matching === undefined) return null;
    return isFiltering(filter) && total !== undefined
      ? t('audience:profiles.countOf', { matching, count: total })
      : t('audience:profiles.count', { count: matching });
  }

  return (
    <div className={classes.bar}>
      <SearchField
        label={t('audience:filter.search')}
        width="min(17rem, 50%)"
        value={filter.search}
        // One step back undoes the whole search, not its last letters.
        onChange={(search) => changeFilter(router, { search }, { replace: filter.search !== '' })}
      />
      <span className={classes.tools}>
        {isCounting && <Loader size="0.875rem" className="sd-after-a-moment" aria-hidden />}
        <span className={classes.count} role="status" aria-busy={isCounting}>
          {describeCount()}
        </span>
        <CommandButton command={layout.toggleCharts} look="icon" />
        <CommandButton command={layout.chooseColumns} look="icon" />
      </span>
      {chips.length > 0 && (
        <div className={classes.chips}>
          {chips.map((chip) => (
            <span key={JSON.stringify(chip.without)} className={classes.chip}>
              <span title={chip.label}>{chip.label}</span>
              <CommandButton command={filtering.remove} model={chip} look="icon" />
            </span>
          ))}
          <CommandButton command={filtering.clear} look="quiet" />
        </div>
      )}
    </div>
  );
}

function chipsOf(filter: Filter): FilterChip[] {
  const { contact, countries, lastSeen, fields, eventTypes, active } = filter;
  const chips: FilterChip[] = [
    ...contact.map((kind) => ({
      label: t(`audience:facets.contact.${kind}`),
      without: { contact: contact.filter((each) => each !== kind) },
    })),
    ...countries.map((country) => ({
      label: countryLabel(country),
      without: { countries: countries.filter((each) => each !== country) },
    })),
    ...fields.flatMap(choiceParts).map(({ label, rest }) => ({
      label: `${columnLabel(rest.field)}: ${label}`,
      without: withChoice(filter, rest),
    })),
    ...eventTypes.map((type) => ({
      label: t('audience:filter.did', { type }),
      without: { eventTypes: eventTypes.filter((each) => each !== type) },
    })),
  ];
  if (active)
    chips.push({
      label: t('audience:filter.active', { when: rangeLabel(active) }),
      without: { active: null },
    });
  if (lastSeen) {
    const label = t('audience:filter.lastSeen', { when: t(`audience:facets.lastSeen.${lastSeen}`) });
    chips.push({ label, without: { lastSeen: null } });
  }
  return chips;
}
