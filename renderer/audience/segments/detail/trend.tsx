import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Segment } from '#shared/audience/segment.ts';
import type { Trend } from '#shared/audience/segment-study.ts';
import { formatDate, formatNumber } from '#shell/i18n/format.ts';
import { useQuery } from '#shell/stores/hooks.ts';
import { Loaded } from '#shell/ui/loaded.tsx';
import { Callout } from '#shell/ui/status.tsx';
import { Section } from '#shell/ui/view-frame.tsx';
import { useAsOf } from '../../as-of.ts';
import { SeriesChart } from '../../charts/series-chart.tsx';
import { IN_UTC } from '../../wording.ts';

export function TrendSection({ segment: { SegmentId } }: { segment: Segment }): ReactNode {
  const { t } = useTranslation('segments');
  const found = useQuery('sitedeck.segments.trends', { SegmentId, asOf: useAsOf() });
  return (
    <Section title={t('trend.title')}>
      <Loaded from={found}>{({ items: [trend] }) => trend && <Line {...trend} />}</Loaded>
    </Section>
  );
}

function Line({ obstacle, points, usesTodaysFields }: Trend): ReactNode {
  const { t } = useTranslation('segments');
  if (obstacle) return <Callout>{t(`trend.${obstacle}`)}</Callout>;
  const plotted = points.map(({ day, count }) => ({
    key: day,
    label: formatDate(day, IN_UTC),
    value: count,
  }));
  const last = plotted.at(-1);
  return (
    <>
      <SeriesChart
        label={t('trend.title')}
        shape="line"
        height="12rem"
        points={plotted}
        summary={last && `${last.label}: ${formatNumber(last.value)}`}
      />
      <Text size="xs" c="dimmed">
        {t('trend.hint')} {usesTodaysFields && t('trend.todaysFields')}
      </Text>
    </>
  );
}
