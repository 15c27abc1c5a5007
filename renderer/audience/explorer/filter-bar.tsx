import { t } from 'i18next';
import type { ReactNode } from 'react';
import { type Filter, isFiltering } from '#shared/audience/filter.ts';
import { useShell } from '#shell/shell-context.ts';
import { CommandButton } from '#shell/ui/command-button.tsx';
import { SearchField } from '#shell/ui/search-field.tsx';
import { useAudienceCommands } from '../commands.tsx';
import { countryLabel } from '../wording.ts';
import classes from './filter-bar.module.css';
import { changeFilter, type FilterChip } from './filter-commands.ts';

interface Props {
  filter: Filter;
  /** Undefined until counted. */
  matching: number | undefined;
  total: number | undefined;
  isCounting: boolean;
}

export function FilterBar({ filter, matching, total, isCounting }: Props): ReactNode {
  const { router } = useShell();
  const { clear, remove } = useAudienceCommands().filter;
  const chips = chipsOf(filter);

  return (
    <div className={classes.bar}>
      <SearchField
        label={t('audience:filter.search')}
        width="17rem"
        value={filter.search}
        // One step back undoes the whole search, not its last letters.
        onChange={(search) => changeFilter(router, { search }, { replace: filter.search !== '' })}
      />
      {chips.map((chip) => (
        <span key={chip.label} className={classes.chip}>
          {chip.label}
          <CommandButton command={remove} model={chip} look="icon" />
        </span>
      ))}
      {chips.length > 0 && <CommandButton command={clear} look="quiet" />}
      <span className={classes.count} role="status" aria-busy={isCounting}>
        {matching !== undefined &&
          (isFiltering(filter) && total !== undefined
            ? t('audience:profiles.countOf', { matching, count: total })
            : t('audience:profiles.count', { count: matching }))}
      </span>
    </div>
  );
}

function chipsOf({ contact, countries, lastSeen }: Filter): FilterChip[] {
  const chips: FilterChip[] = [
    ...contact.map((kind) => ({
      label: t(`audience:facets.contact.${kind}`),
      without: { contact: contact.filter((each) => each !== kind) },
    })),
    ...countries.map((country) => ({
      label: countryLabel(country),
      without: { countries: countries.filter((each) => each !== country) },
    })),
  ];
  if (lastSeen) {
    const label = t('audience:filter.lastSeen', { when: t(`audience:facets.lastSeen.${lastSeen}`) });
    chips.push({ label, without: { lastSeen: null } });
  }
  return chips;
}
