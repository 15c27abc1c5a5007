// biome-ignore-all lint/a11y/noStaticElementInteractions: the table beside it has a button for each part.
import { type ReactNode, useId } from 'react';
import { useTranslation } from 'react-i18next';
import type { OverlapPart } from '#shared/audience/segment-study.ts';
import { formatNumber } from '#shell/i18n/format.ts';
import classes from './compare.module.css';

type Places = Record<string, [x: number, y: number]>;

const RADIUS = 92;
const LAYOUTS: Record<'two' | 'three', { height: number; circles: Places; letters: Places; counts: Places }> =
  {
    two: {
      height: 240,
      circles: { a: [150, 120], b: [250, 120] },
      letters: { a: [66, 44], b: [334, 44] },
      counts: { a: [108, 120], b: [292, 120], ab: [200, 120], none: [358, 222] },
    },
    three: {
      height: 320,
      circles: { a: [150, 116], b: [250, 116], c: [200, 203] },
      letters: { a: [66, 40], b: [334, 40], c: [116, 278] },
      counts: {
        a: [110, 96],
        b: [290, 96],
        c: [200, 250],
        ab: [200, 86],
        ac: [144, 178],
        bc: [256, 178],
        abc: [200, 146],
        none: [358, 302],
      },
    },
  };

interface Props {
  parts: OverlapPart[];
  pointedAt: string | undefined;
  onPoint(part: string | undefined): void;
  onChoose(part: string): void;
}

/** Each part is its circles clipped by each other. Those in more circles are drawn later, and cover the rest. */
export function Venn({ parts, pointedAt, onPoint, onChoose }: Props): ReactNode {
  const { t } = useTranslation('segments');
  const id = useId();
  const { height, circles, letters, counts } =
    LAYOUTS[parts.some((part) => part.id === 'c') ? 'three' : 'two'];
  const circleOf = (key: string): ReactNode => (
    <circle key={key} cx={circles[key]?.[0]} cy={circles[key]?.[1]} r={RADIUS} />
  );
  const whole = <rect width={400} height={height} rx={6} />;
  const shapeOf = (keys: string[]): ReactNode =>
    keys.reduce(
      (inner, key) => (
        <g key={key} clipPath={`url(#${id}${key})`}>
          {inner}
        </g>
      ),
      whole,
    );

  return (
    <svg className={classes.venn} viewBox={`0 0 400 ${height}`} role="img" aria-label={t('compare.diagram')}>
      {Object.keys(circles).map((key) => (
        <clipPath key={key} id={id + key}>
          {circleOf(key)}
        </clipPath>
      ))}
      {parts
        .toSorted((a, b) => a.in.length - b.in.length)
        .map((part) => (
          <g
            key={part.id}
            className={classes.part}
            data-depth={part.count > 0 ? part.in.length : 0}
            data-pointed={part.id === pointedAt || undefined}
            onPointerEnter={() => onPoint(part.id)}
            onPointerLeave={() => onPoint(undefined)}
            onClick={() => onChoose(part.id)}
          >
            {shapeOf(part.id === 'none' ? [] : [...part.id])}
          </g>
        ))}
      <g className={classes.outlines}>{Object.keys(circles).map(circleOf)}</g>
      {Object.entries(letters).map(([key, [x, y]]) => (
        <text key={key} x={x} y={y} className={classes.letter}>
          {key.toUpperCase()}
        </text>
      ))}
      {parts.map((part) => (
        <text key={part.id} x={counts[part.id]?.[0]} y={counts[part.id]?.[1]}>
          {formatNumber(part.count, { notation: part.count < 100_000 ? 'standard' : 'compact' })}
        </text>
      ))}
    </svg>
  );
}
