import { type ReactNode, useLayoutEffect } from 'react';
import { SEGMENT_CONTEXT } from '#shared/audience/segment.ts';
import { parseContextUri } from '#shared/context.ts';
import { CONTEXT_PARAM } from '#shell/context/context-routing.ts';
import { useParam } from '#shell/navigation/hooks.ts';
import { useShell } from '#shell/shell-context.ts';
import { useItem, useQuery } from '#shell/stores/hooks.ts';
import { Loaded } from '#shell/ui/loaded.tsx';
import { SEGMENT_PARAM, SEGMENTS_PATH } from '../paths.ts';
import { PARAMS } from './address.ts';
import { Comparison } from './compare/comparison.tsx';
import { SegmentDetail } from './detail/segment-detail.tsx';
import { SegmentList } from './list/segment-list.tsx';

/** The list of segments, a comparison, or the segment that is open. */
export function SegmentsView(): ReactNode {
  const { router } = useShell();
  const openId = useParam(SEGMENT_PARAM);
  const segment = useItem('sitedeck.segments', openId);
  const isComparing = useParam(PARAMS.compare) !== null;
  const all = useQuery('sitedeck.segments', isComparing ? {} : null);
  const uri = useParam(CONTEXT_PARAM);
  const context = parseContextUri(uri ?? '');
  const nextId = context?.type === SEGMENT_CONTEXT && context.id !== openId ? context.id : null;

  // A segment opens without the filters of what was shown before it.
  useLayoutEffect(() => {
    if (nextId)
      router.navigate(SEGMENTS_PATH, {
        params: { [CONTEXT_PARAM]: uri, [SEGMENT_PARAM]: nextId },
        replace: true,
      });
  }, [router, uri, nextId]);

  if (nextId) return null;
  if (isComparing) return <Loaded from={all}>{({ items }) => <Comparison all={items} />}</Loaded>;
  if (!openId) return <SegmentList />;
  return <Loaded from={segment}>{(value) => <SegmentDetail key={openId} segment={value} />}</Loaded>;
}
