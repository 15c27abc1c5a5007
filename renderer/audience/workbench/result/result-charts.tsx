import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { BarList } from '../../charts/bar-list.tsx';
import type { Point } from '../../charts/point.ts';
import { SeriesChart } from '../../charts/series-chart.tsx';
import { cellText } from './cell-text.ts';
import type { Chart } from './charts-of.ts';
import classes from './result.module.css';

export function ResultCharts({ charts }: { charts: Chart[] }): ReactNode {
  const { t } = useTranslation('workbench');
  if (charts.length === 0) return null;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a long list of bars has to be scrolled by keyboard.
    <section className={classes.charts} aria-label={t('result.chart')} tabIndex={0}>
      {charts.map(({ by, measure, points }) => {
        const chart = {
          label: t('result.chartOf', { measure: measure.name, by: by.name }),
          points: points.map(({ at, value }) => ({
            key: JSON.stringify(at),
            label: cellText(at, by.type) || t('result.emptyText'),
            value: value ?? 0,
            text: value === null ? t('result.noValue') : cellText(value, measure.type),
          })),
          describeValue: ({ text }: Point & { text: string }) => text,
        };
        return (
          <div key={measure.name}>
            <h2>{chart.label}</h2>
            {by.type === 'datetime' ? <SeriesChart {...chart} height="11rem" /> : <BarList {...chart} />}
          </div>
        );
      })}
    </section>
  );
}
