import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Segment } from '#shared/audience/segment.ts';
import { messageOf } from '#shared/errors.ts';
import { formatNumber } from '#shell/i18n/format.ts';
import { useQuery } from '#shell/stores/hooks.ts';
import { useAsOf } from '../as-of.ts';

/** Never a number that is not the present one: no 0 for "not yet", and no old count. */
export function SegmentCount({ segment: { SegmentId } }: { segment: Segment }): ReactNode {
  const { t } = useTranslation('segments');
  const { value, error, isLoading } = useQuery('sitedeck.segments.counts', { SegmentId, asOf: useAsOf() });
  const count = value?.items[0]?.count;
  if (count !== undefined && !isLoading && !error) return formatNumber(count);
  return (
    <Text span size="xs" c="dimmed" title={error ? messageOf(error) : undefined}>
      {error ? t('countFailed') : t('counting')}
    </Text>
  );
}
