import { Button, Radio } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Facets, Filter } from '#shared/audience/filter.ts';
import type { Page } from '#shared/channels/channel.ts';
import { useShell } from '#shell/shell-context.ts';
import type { Loadable } from '#shell/stores/hooks.ts';
import { CommandButton } from '#shell/ui/command-button.tsx';
import { Loaded } from '#shell/ui/loaded.tsx';
import { useAudienceCommands } from '../../commands.tsx';
import { countryLabel } from '../../wording.ts';
import { changeFilter, type SelectionQuery } from '../filter-commands.ts';
import { useLayout } from '../layout.ts';
import { useOverview, useProfileFields } from '../use-overview.ts';
import { Choices, Facet, Option } from './facet-parts.tsx';
import classes from './facets.module.css';
import { FieldFacet } from './field-facet.tsx';

const FEW_COUNTRIES = 12;

/** The fields that the user has added or filters by, then Insight's three facets. */
export function FacetPane({
  query,
  facets,
}: {
  query: SelectionQuery;
  facets: Loadable<Page<Facets>>;
}): ReactNode {
  const { chooseFacets } = useAudienceCommands().layout;
  const fields = useProfileFields();
  const fixed = useOverview()?.hasSeveralScopes ? ['Scope'] : [];
  const paths = new Set([...useLayout().facets, ...query.filter.fields.map(({ field }) => field), ...fixed]);

  return (
    <div className={classes.pane}>
      <CommandButton command={chooseFacets} />
      {[...paths]
        .flatMap((path) => fields?.find((field) => field.path === path) ?? [])
        .map((field) => (
          <FieldFacet
            key={field.path}
            field={field}
            query={query}
            isRemovable={!fixed.includes(field.path)}
          />
        ))}
      <Loaded from={facets}>
        {({ items: [counts] }) =>
          counts && <InsightFacets filter={query.filter} facets={counts} isCounting={facets.isLoading} />
        }
      </Loaded>
    </div>
  );
}

interface Props {
  filter: Filter;
  facets: Facets;
  isCounting: boolean;
}

function InsightFacets({ filter, facets, isCounting }: Props): ReactNode {
  const { t } = useTranslation('audience');
  const { router } = useShell();
  const [showsAll, setShowsAll] = useState(false);
  const countries = facets.countries.toSorted((a, b) => Number(a.value === null) - Number(b.value === null));
  const few = countries.filter(
    ({ value }, index) => index < FEW_COUNTRIES || value === null || filter.countries.includes(value),
  );

  return (
    <>
      <Facet title={t('facets.contactTitle')} isCounting={isCounting}>
        <Choices
          options={facets.contact}
          chosen={filter.contact}
          isCounting={isCounting}
          labelOf={(kind) => t(`facets.contact.${kind}`)}
          onChange={(contact) => changeFilter(router, { contact })}
        />
      </Facet>
      <Facet title={t('facets.lastSeenTitle')} isCounting={isCounting}>
        {[{ value: null, count: undefined }, ...facets.lastSeen].map(({ value, count }) => (
          <Option
            key={value}
            label={t(`facets.lastSeen.${value ?? 'any'}`)}
            count={count}
            isCounting={isCounting}
          >
            <Radio
              name="last-seen"
              checked={filter.lastSeen === value}
              onChange={() => changeFilter(router, { lastSeen: value })}
            />
          </Option>
        ))}
      </Facet>
      <Facet title={t('columns.country')} isCounting={isCounting}>
        <Choices
          options={showsAll ? countries : few}
          chosen={filter.countries}
          isCounting={isCounting}
          labelOf={countryLabel}
          onChange={(countries) => changeFilter(router, { countries })}
        />
        {few.length < countries.length && (
          <Button
            variant="subtle"
            c="var(--sd-accent)"
            aria-expanded={showsAll}
            onClick={() => setShowsAll(!showsAll)}
          >
            {showsAll ? t('facets.showFewer') : t('facets.showAll', { count: countries.length })}
          </Button>
        )}
      </Facet>
    </>
  );
}
