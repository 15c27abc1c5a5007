import { Progress } from '@mantine/core';
import { ChartPie } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { SEGMENT_CONTEXT, type Segment } from '#shared/audience/segment.ts';
import { contextUri } from '#shared/context.ts';
import { addressOf } from '#shell/context/context-routing.ts';
import { HOME_ROWS, HomeCard, HomeRow } from '#shell/home/home-card.tsx';
import { useUser } from '#shell/shell-context.ts';
import { useQuery } from '#shell/stores/hooks.ts';
import { useAsOf } from '../as-of.ts';
import { SEGMENTS_PATH } from '../paths.ts';
import { SegmentCount } from '../segments/segment-count.tsx';

/** The user's favourites, then the last changed. Only these are counted. */
export function SegmentsCard(): ReactNode {
  const { t } = useTranslation('audience', { keyPrefix: 'home.segments' });
  const { name } = useUser();
  const segments = useQuery('sitedeck.segments', { list: 'all' });
  const everyone = useQuery('sitedeck.profiles', { top: 0 }).value?.total ?? 0;
  const isFavourite = ({ FavoredBy }: Segment): number => Number(FavoredBy.includes(name));
  const link = { to: SEGMENTS_PATH, text: t('link') };
  return (
    <HomeCard title={t('title')} icon={ChartPie} from={segments} link={link} isWide>
      {({ items }) => ({
        note: items.length > 0 ? t('of', { count: everyone }) : undefined,
        rows: items
          .toSorted((a, b) => isFavourite(b) - isFavourite(a) || b.ModifiedDate.localeCompare(a.ModifiedDate))
          .slice(0, HOME_ROWS * 2)
          .map((segment) => <SegmentRow key={segment.SegmentId} segment={segment} everyone={everyone} />),
        otherwise: t('none', { count: everyone }),
      })}
    </HomeCard>
  );
}

function SegmentRow({ segment, everyone }: { segment: Segment; everyone: number }): ReactNode {
  const { SegmentId, Name } = segment;
  const count =
    useQuery('sitedeck.segments.counts', { SegmentId, asOf: useAsOf() }).value?.items[0]?.count ?? 0;
  return (
    <HomeRow
      to={addressOf(SEGMENTS_PATH, contextUri(SEGMENT_CONTEXT, SegmentId))}
      name={Name}
      detail={<Progress value={everyone && (100 * count) / everyone} size={5} mt={4} aria-hidden />}
    >
      <b style={{ minWidth: '3.5em', textAlign: 'end', fontWeight: 600 }}>
        <SegmentCount segment={segment} />
      </b>
    </HomeRow>
  );
}
