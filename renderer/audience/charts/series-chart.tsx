// biome-ignore-all lint/a11y/useFocusableInteractive: the list keeps the focus, and names its active option.
// biome-ignore-all lint/a11y/useKeyWithClickEvents: the list handles the keys.
import { type KeyboardEvent, lazy, memo, type ReactNode, Suspense, useId, useState } from 'react';
import { formatNumber } from '#shell/i18n/format.ts';
import classes from './charts.module.css';
import type { Point } from './point.ts';

/** Drawing is slow, so it is not done again for the same points, as when the pointer moves. */
const Plot = memo(
  lazy(async () => ({ default: (await import('./plot.tsx')).Plot })),
  (before, after) => JSON.stringify(before) === JSON.stringify(after),
);

const AXIS_WIDTH = 40;

interface Props<Item> {
  label: string;
  points: Item[];
  shape?: 'bars' | 'line';
  height?: string;
  /** Without a value axis, for a narrow pane. */
  isSmall?: boolean;
  /** Shown while no point is pointed at. */
  summary?: string;
  describeValue?(point: Item): string;
  /** `isExtending` says that Shift was held. */
  onChoose?(point: Item, isExtending: boolean): void;
}

/** Values in a row, such as over time. A list box lies over the picture, for the pointer, keys and screen readers. */
export function SeriesChart<Item extends Point>({
  label,
  points,
  shape = 'bars',
  height = '7rem',
  isSmall,
  summary,
  describeValue = ({ value }) => formatNumber(value),
  onChoose,
}: Props<Item>): ReactNode {
  const id = useId();
  const [activeKey, setActiveKey] = useState<string>();
  const activeIndex = points.findIndex(({ key }) => key === activeKey);
  const active = points[activeIndex];
  const axisWidth = isSmall ? 0 : AXIS_WIDTH;
  const describe = (point: Item): string => `${point.label}: ${describeValue(point)}`;

  function onKeyDown(event: KeyboardEvent): void {
    const [before, after] = [activeIndex - 1, activeIndex + 1];
    const last = points.length - 1;
    const to = {
      ArrowLeft: before,
      ArrowUp: before,
      ArrowRight: after,
      ArrowDown: after,
      Home: 0,
      End: last,
    }[event.key];
    if (to !== undefined) setActiveKey(points[Math.max(0, Math.min(to, last))]?.key);
    else if (active && (event.key === 'Enter' || event.key === ' ')) onChoose?.(active, event.shiftKey);
    else return;
    event.preventDefault();
  }

  return (
    <div>
      <div className={classes.readout} aria-hidden={active && true}>
        {active ? describe(active) : summary}
      </div>
      <div className={classes.series} style={{ height }}>
        <div
          className={classes.targets}
          style={{ left: axisWidth }}
          role="listbox"
          tabIndex={0}
          aria-label={label}
          aria-orientation="horizontal"
          aria-multiselectable={onChoose && true}
          aria-readonly={!onChoose || undefined}
          aria-activedescendant={active && `${id}-${activeIndex}`}
          onKeyDown={onKeyDown}
          onFocus={() => setActiveKey((active ?? points.find(({ isChosen }) => isChosen) ?? points[0])?.key)}
          onBlur={() => setActiveKey(undefined)}
          onPointerLeave={({ currentTarget }) =>
            currentTarget.matches(':focus-visible') || setActiveKey(undefined)
          }
        >
          {points.map((point, index) => (
            <div
              key={point.key}
              id={`${id}-${index}`}
              role="option"
              aria-label={describe(point)}
              aria-selected={point.isChosen ?? false}
              data-active={point === active || undefined}
              onPointerMove={() => setActiveKey(point.key)}
              onClick={({ shiftKey }) => onChoose?.(point, shiftKey)}
            />
          ))}
        </div>
        <div className={classes.plot} aria-hidden inert>
          <Suspense>
            <Plot points={points} shape={shape} axisWidth={axisWidth} />
          </Suspense>
        </div>
      </div>
    </div>
  );
}
