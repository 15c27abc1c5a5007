import { Checkbox, Skeleton, TextInput } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { Search } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { CONDITION_LIMITS } from '#shared/audience/condition-schema.ts';
import type { Field } from '#shared/audience/field.ts';
import { choiceOf, type FieldChoice, withChoice } from '#shared/audience/filter.ts';
import { useShell } from '#shell/shell-context.ts';
import { useQuery } from '#shell/stores/hooks.ts';
import { CommandButton } from '#shell/ui/command-button.tsx';
import { SeriesChart } from '../../charts/series-chart.tsx';
import { useAudienceCommands } from '../../commands.tsx';
import { changeChoice, type SelectionQuery } from '../filter-commands.ts';
import { columnLabel, rangeLabel, valueLabel } from '../labels.ts';
import { afterClick, pointsOf } from '../range-points.ts';
import { Choices, CountFailure, Facet, Option } from './facet-parts.tsx';
import classes from './facets.module.css';
import { RangeInputs } from './range-inputs.tsx';

const TYPING_PAUSE_MS = 200;

interface Props {
  field: Field;
  query: SelectionQuery;
  isRemovable: boolean;
}

/** Any field as a facet: its commonest values, or a histogram of its numbers or dates. */
export function FieldFacet({ field: { path, kind }, query, isRemovable }: Props): ReactNode {
  const { t } = useTranslation('audience');
  const { router } = useShell();
  const { removeFacet } = useAudienceCommands().layout;
  const [typed, setTyped] = useState('');
  const [search] = useDebouncedValue(typed.trim(), TYPING_PAUSE_MS);
  const name = columnLabel(path);
  const choice = choiceOf(query.filter, path);
  const change = (changes: Partial<FieldChoice>): void => changeChoice(router, { ...choice, ...changes });

  // Only chosen values bear on the facet's own counts, so a click on a bar asks nothing anew.
  const filter = { ...query.filter, ...withChoice(query.filter, { field: path, values: choice.values }) };
  const counts = useQuery(
    'sitedeck.profiles.facet',
    { ...query, filter, field: path, kind, search },
    { keepPrevious: true },
  );
  const facet = counts.value?.items[0];
  const isCounting = counts.isLoading;

  return (
    <Facet
      title={name}
      isCounting={isCounting}
      action={isRemovable && <CommandButton command={removeFacet} model={path} look="icon" />}
    >
      {(facet?.hasMore || typed || search) && (
        <TextInput
          className={classes.inset}
          aria-label={t('facets.findIn', { name })}
          placeholder={t('facets.find')}
          leftSection={<Search size="1em" aria-hidden />}
          maxLength={CONDITION_LIMITS.searchLength}
          value={typed}
          onChange={({ currentTarget }) => setTyped(currentTarget.value)}
        />
      )}
      {!facet &&
        (counts.error ? <CountFailure from={counts} /> : <Skeleton h="5rem" className="sd-after-a-moment" />)}
      {facet && facet.bins.length > 0 && (
        <div className={classes.inset}>
          <div className={classes.histogram}>
            <SeriesChart
              label={name}
              points={pointsOf(facet.bins, choice.range)}
              height="4.5rem"
              isSmall
              summary={choice.range ? rangeLabel(choice.range) : t('facets.histogramHint')}
              onChoose={({ range }, isExtending) =>
                change({ range: afterClick(choice.range, range, isExtending) })
              }
            />
          </div>
          <RangeInputs
            name={name}
            isDate={kind === 'date'}
            range={choice.range}
            onChange={(range) => change({ range })}
          />
        </div>
      )}
      {facet && (
        <>
          <Choices
            options={facet.values}
            chosen={choice.values ?? []}
            isCounting={isCounting}
            labelOf={valueLabel}
            onChange={(values) => change({ values })}
          />
          {search && !isCounting && facet.values.length === 0 && (
            <p className={classes.note}>{t('facets.noValue')}</p>
          )}
          {path !== 'Scope' && (
            <Option label={t('facets.empty')} count={facet.empty} isCounting={isCounting}>
              <Checkbox checked={choice.empty ?? false} onChange={() => change({ empty: !choice.empty })} />
            </Option>
          )}
        </>
      )}
    </Facet>
  );
}
