import { fold } from '#shared/audience/fold.ts';
import {
  RECENT_DAYS,
  type Segment,
  type SegmentList,
  segmentsIn,
  usesDefinition,
} from '#shared/audience/segment.ts';
import { startOfDay } from '#shared/audience/time.ts';

interface Wanted {
  list?: SegmentList;
  archived?: boolean;
  search?: string;
  uses?: string;
  definition?: string;
}

export function selectSegments(segments: Segment[], wanted: Wanted, user: string, now: Date): Segment[] {
  const { list, archived = list && list === 'archived', search = '', uses, definition } = wanted;
  const words = fold(search).split(/\s+/);
  const belongs: Partial<Record<SegmentList, (segment: Segment) => boolean>> = {
    mine: ({ SegmentManager }) => SegmentManager === user,
    recent: ({ ModifiedDate }) => Date.parse(ModifiedDate) >= startOfDay(now, RECENT_DAYS),
    favourites: ({ FavoredBy }) => FavoredBy.includes(user),
  };
  const selected = segments
    .filter(({ Archived }) => Archived === (archived ?? Archived))
    .filter((segment) => belongs[list ?? 'all']?.(segment) ?? true)
    .filter(({ Condition }) => !uses || segmentsIn(Condition).includes(uses.toLowerCase()))
    .filter(({ Condition }) => !definition || usesDefinition(Condition, definition))
    .filter(({ Name, Description }) =>
      words.every((word) => fold(`${Name} ${Description ?? ''}`).includes(word)),
    );
  return list === 'recent'
    ? selected.sort((a, b) => Date.parse(b.ModifiedDate) - Date.parse(a.ModifiedDate))
    : selected;
}
