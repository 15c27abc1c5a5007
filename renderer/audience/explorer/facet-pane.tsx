import { Checkbox, Radio } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { FacetOption, Facets, Filter } from '#shared/audience/filter.ts';
import { formatNumber } from '#shell/i18n/format.ts';
import { useShell } from '#shell/shell-context.ts';
import { countryLabel } from '../wording.ts';
import classes from './facet-pane.module.css';
import { changeFilter } from './filter-commands.ts';

interface Props {
  filter: Filter;
  facets: Facets;
  isCounting: boolean;
}

export function FacetPane({ filter, facets, isCounting }: Props): ReactNode {
  const { t } = useTranslation('audience');
  const { router } = useShell();
  const countries = facets.countries.toSorted((a, b) => Number(a.value === null) - Number(b.value === null));

  return (
    <div className={classes.pane} aria-busy={isCounting}>
      <Facet title={t('facets.contactTitle')}>
        <Choices
          options={facets.contact}
          chosen={filter.contact}
          labelOf={(kind) => t(`facets.contact.${kind}`)}
          onChange={(contact) => changeFilter(router, { contact })}
        />
      </Facet>
      <Facet title={t('columns.lastSeen')}>
        {[{ value: null, count: undefined }, ...facets.lastSeen].map(({ value, count }) => (
          <Option key={value} label={t(`facets.lastSeen.${value ?? 'any'}`)} count={count}>
            <Radio
              name="last-seen"
              checked={filter.lastSeen === value}
              onChange={() => changeFilter(router, { lastSeen: value })}
            />
          </Option>
        ))}
      </Facet>
      <Facet title={t('columns.country')}>
        <Choices
          options={countries}
          chosen={filter.countries}
          labelOf={countryLabel}
          onChange={(countries) => changeFilter(router, { countries })}
        />
      </Facet>
    </div>
  );
}

function Facet({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <fieldset className={classes.facet}>
      <legend>{title}</legend>
      {children}
    </fieldset>
  );
}

interface ChoicesProps<Value> {
  options: FacetOption<Value>[];
  chosen: Value[];
  labelOf(value: Value): string;
  onChange(chosen: Value[]): void;
}

function Choices<Value extends string | null>({
  options,
  chosen,
  labelOf,
  onChange,
}: ChoicesProps<Value>): ReactNode {
  return options.map(({ value, count }) => (
    <Option key={value ?? ''} label={labelOf(value)} count={count}>
      <Checkbox
        checked={chosen.includes(value)}
        onChange={({ currentTarget }) =>
          onChange(currentTarget.checked ? [...chosen, value] : chosen.filter((each) => each !== value))
        }
      />
    </Option>
  ));
}

function Option({
  label,
  count,
  children,
}: {
  label: string;
  count?: number;
  children: ReactNode;
}): ReactNode {
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: the control is the child.
    <label className={classes.option} data-empty={count === 0 || undefined}>
      {children}
      <span className={classes.name} title={label}>
        {label}
      </span>{' '}
      {count !== undefined && <span className={classes.count}>{formatNumber(count)}</span>}
    </label>
  );
}
