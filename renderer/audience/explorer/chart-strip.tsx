import { Skeleton } from '@mantine/core';
import { type ReactNode, useId } from 'react';
import { useTranslation } from 'react-i18next';
import type { FacetOption, Facets } from '#shared/audience/filter.ts';
import type { Page } from '#shared/channels/channel.ts';
import { useShell } from '#shell/shell-context.ts';
import { type Loadable, useQuery } from '#shell/stores/hooks.ts';
import { BarList } from '../charts/bar-list.tsx';
import { SeriesChart } from '../charts/series-chart.tsx';
import { countryLabel } from '../wording.ts';
import classes from './chart-strip.module.css';
import { CountFailure } from './facets/facet-parts.tsx';
import { changeFilter, type SelectionQuery, toggled } from './filter-commands.ts';
import { rangeLabel } from './labels.ts';
import { afterClick, pointsOf } from './range-points.ts';
import { useOverview } from './use-overview.ts';

const MAX_COUNTRIES = 50;

/** The selection in three pictures. A bar counts profiles, so it tells what clicking it leaves. */
export function ChartStrip({
  query,
  facets,
}: {
  query: SelectionQuery;
  facets: Loadable<Page<Facets>>;
}): ReactNode {
  const { t } = useTranslation('audience');
  const { router } = useShell();
  const activity = useQuery('sitedeck.profiles.activity', query, { keepPrevious: true });
  const noEvents = t(useOverview()?.hasEvents === false ? 'charts.noEvents' : 'charts.noActivity');
  const { active, eventTypes, countries } = query.filter;

  return (
    <div className={classes.frame}>
      <div className={classes.strip}>
        <Chart title={t('charts.activity')} from={activity} whenEmpty={noEvents}>
          {({ periods }) =>
            periods.some(({ count }) => count > 0) && (
              <SeriesChart
                label={t('charts.activity')}
                points={pointsOf(periods, active)}
                height="6.75rem"
                summary={rangeLabel({ from: periods[0]?.range.from, to: periods.at(-1)?.range.to })}
                describeValue={({ value }) => t('profiles.count', { count: value })}
                onChoose={({ range }, isExtending) =>
                  changeFilter(router, { active: afterClick(active, range, isExtending) ?? null })
                }
              />
            )
          }
        </Chart>
        <Chart title={t('charts.eventTypes')} from={activity} whenEmpty={noEvents}>
          {(counted) =>
            counted.eventTypes.length > 0 && (
              <BarList
                label={t('charts.eventTypes')}
                points={barsOf(counted.eventTypes, eventTypes, (type) => type)}
                onChoose={({ key }) => changeFilter(router, { eventTypes: toggled(eventTypes, key) })}
              />
            )
          }
        </Chart>
        <Chart title={t('charts.countries')} from={facets} whenEmpty={t('charts.noCountries')}>
          {(counted) => {
            const known = counted.countries.flatMap(({ value, count }) =>
              value && count > 0 ? { value, count } : [],
            );
            return (
              known.length > 0 && (
                <BarList
                  label={t('charts.countries')}
                  points={barsOf(
                    known.sort((a, b) => b.count - a.count).slice(0, MAX_COUNTRIES),
                    countries,
                    countryLabel,
                  )}
                  onChoose={({ key }) => changeFilter(router, { countries: toggled(countries, key) })}
                />
              )
            );
          }}
        </Chart>
      </div>
    </div>
  );
}

function barsOf(
  options: FacetOption<string>[],
  chosen: (string | null)[],
  labelOf: (value: string) => string,
) {
  return options.map(({ value, count }) => ({
    key: value,
    label: labelOf(value),
    value: count,
    isChosen: chosen.includes(value),
  }));
}

interface ChartProps<Counts> {
  title: string;
  from: Loadable<Page<Counts>>;
  whenEmpty: string;
  /** False if there is nothing to draw. */
  children(counts: Counts): ReactNode;
}

function Chart<Counts>({ title, from, whenEmpty, children }: ChartProps<Counts>): ReactNode {
  const id = useId();
  const counts = from.value?.items[0];

  function withoutPicture(): ReactNode {
    if (from.error) return <CountFailure from={from} />;
    if (from.isLoading) return <Skeleton h="100%" className="sd-after-a-moment" />;
    return <p className={classes.empty}>{whenEmpty}</p>;
  }

  return (
    <section className={classes.chart} aria-labelledby={id} aria-busy={from.isLoading}>
      <h2 id={id}>{title}</h2>
      <div className={classes.body}>{(counts && children(counts)) || withoutPicture()}</div>
    </section>
  );
}
