import { VisuallyHidden } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { GraphNode } from '#shared/addons/advice.ts';
import { StatusBadge } from '#shell/ui/status.tsx';
import classes from './dependency-graph.module.css';

// In sixteenths of a rem, so that the drawing follows the text size.
const ROW = 30;
const MARGIN = 6;
const WIDEST_LANE = 16;
const ALL_LANES = 96;

const TONES = { site: 'neutral', installed: 'success', feed: 'accent', missing: 'danger' } as const;

/** A row for each package, as ids are long. Each package with needs has a lane, which branches to them. */
export function DependencyGraph({ nodes }: { nodes: GraphNode[] }): ReactNode {
  const { t } = useTranslation('addons');
  const [pointedAt, setPointedAt] = useState<number | null>(null);
  const lanes = nodes.flatMap(({ needs }, index) => (needs.length > 0 ? [index] : []));
  const step = Math.min(WIDEST_LANE, ALL_LANES / lanes.length);
  const xOf = (index: number): number =>
    MARGIN + step * (lanes.includes(index) ? lanes.indexOf(index) : lanes.length);
  const yOf = (index: number): number => ROW * (index + 0.5);
  const [width, height] = [2 * MARGIN + step * lanes.length, ROW * nodes.length];
  const edges = nodes.flatMap(({ needs }, from) =>
    needs.map((to) => ({ from, to, isLit: pointedAt === from || pointedAt === to })),
  );

  function pathOf(from: number, to: number): string {
    const [x, y, bend] = [xOf(from), yOf(to), Math.min(step, 8)];
    return `M${x},${yOf(from)} V${y - bend} Q${x},${y} ${x + bend},${y} H${xOf(to)}`;
  }

  return (
    <div className={classes.graph} onPointerLeave={() => setPointedAt(null)}>
      <svg viewBox={`0 0 ${width} ${height}`} style={{ width: `${width / 16}rem` }} aria-hidden>
        {edges
          .sort((a, b) => Number(a.isLit) - Number(b.isLit))
          .map(({ from, to, isLit }) => (
            <path key={`${from} ${to}`} d={pathOf(from, to)} data-lit={isLit || undefined} />
          ))}
        {nodes.map(({ id, fits }, index) => (
          <circle key={id} cx={xOf(index)} cy={yOf(index)} r={3.5} data-unfit={!fits || undefined} />
        ))}
      </svg>
      <ul aria-label={t('details.graph')}>
        {nodes.map(({ id, version, source, fits, needs }, index) => (
          <li key={id} style={{ height: `${ROW / 16}rem` }} onPointerEnter={() => setPointedAt(index)}>
            <span className={classes.name} title={`${id} ${version ?? ''}`}>
              {id}
            </span>
            <span className={classes.version}>{version}</span>
            <StatusBadge tone={fits ? TONES[source] : 'danger'}>
              {t(`details.sources.${fits || source === 'missing' ? source : 'unfit'}`)}
            </StatusBadge>
            {needs.length > 0 && (
              <VisuallyHidden>
                {t('details.nodeNeeds', { ids: needs.map((each) => nodes[each]?.id).join(', ') })}
              </VisuallyHidden>
            )}
          </li>
        ))}
      </ul>
    </div>
  );
}
