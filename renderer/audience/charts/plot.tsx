import type { ReactNode } from 'react';
import { Area, Bar, type BarShapeProps, CartesianGrid, ComposedChart, XAxis, YAxis } from 'recharts';
import { formatNumber } from '#shell/i18n/format.ts';
import type { Point } from './point.ts';

interface PlotProps {
  points: Point[];
  shape: 'bars' | 'line';
  /** In pixels. 0 leaves the value axis out. */
  axisWidth: number;
}

const TICK = { fill: 'var(--sd-text-muted)', fontSize: '0.6875rem' };
const AXIS = { tick: TICK, tickLine: false, axisLine: false };

/** Only the picture. It is the one file that imports the chart library, which is loaded on demand. */
export function Plot({ points, shape, axisWidth }: PlotProps): ReactNode {
  const hasChoice = points.some(({ isChosen }) => isChosen);
  const bar = ({ x, y, width, height, index }: BarShapeProps): ReactNode => {
    const { value = 0, isChosen } = points[index] ?? {};
    // The smallest count must not look like none.
    const shown = value > 0 ? Math.max(height, 2) : 0;
    const opacity = hasChoice && !isChosen ? 0.4 : 1;
    return (
      <rect
        x={x}
        y={y + height - shown}
        width={width}
        height={shown}
        rx={1.5}
        fill="currentColor"
        opacity={opacity}
      />
    );
  };

  return (
    <ComposedChart
      responsive
      width="100%"
      height="100%"
      data={points}
      accessibilityLayer={false}
      barCategoryGap="10%"
      margin={{ top: 6, right: 0, bottom: 0, left: 0 }}
    >
      {axisWidth > 0 && <CartesianGrid vertical={false} stroke="var(--sd-border)" />}
      <XAxis
        {...AXIS}
        dataKey="key"
        scale="band"
        height={20}
        minTickGap={16}
        interval="preserveStartEnd"
        tickFormatter={(key) => tickOf(points.find((point) => point.key === key))}
      />
      <YAxis
        {...AXIS}
        hide={axisWidth === 0}
        width={axisWidth}
        allowDecimals={false}
        tickCount={3}
        domain={[0, axisWidth > 0 ? 'auto' : 'dataMax']}
        tickFormatter={(value) => formatNumber(value, { notation: 'compact' })}
      />
      {shape === 'bars' ? (
        <Bar dataKey="value" shape={bar} minPointSize={0.01} isAnimationActive={false} />
      ) : (
        <Area
          dataKey="value"
          stroke="currentColor"
          strokeWidth={2}
          fill="currentColor"
          fillOpacity={0.12}
          activeDot={false}
          isAnimationActive={false}
        />
      )}
    </ComposedChart>
  );
}

const tickOf = (point: Point | undefined): string => point?.tick ?? point?.label ?? '';
