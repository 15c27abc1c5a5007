import { covers, type Range, rangeText, spanning } from '#shared/audience/range.ts';
import type { Bin } from '#shared/audience/summary.ts';
import type { Point } from '../charts/point.ts';
import { rangeLabel, tickLabel } from './labels.ts';

export function pointsOf<End extends number | string>(
  bins: Bin<End>[],
  chosen: Range | null | undefined,
): (Point & { range: Range<End> })[] {
  return bins.map(({ range, count }) => ({
    key: rangeText(range),
    label: rangeLabel(range),
    tick: tickLabel(range),
    value: count,
    isChosen: chosen ? covers(chosen, range) : false,
    range,
  }));
}

/** A click chooses a bar, and a second one lets go of it. With Shift, the choice grows to reach the bar. */
export function afterClick<End extends number | string>(
  chosen: Range<End> | null | undefined,
  clicked: Range<End>,
  isExtending: boolean,
): Range<End> | undefined {
  if (!chosen) return clicked;
  if (!isExtending) return rangeText(chosen) === rangeText(clicked) ? undefined : clicked;
  const both = spanning(chosen, clicked);
  return both.from === undefined && both.to === undefined ? undefined : both;
}
