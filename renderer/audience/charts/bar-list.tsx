import type { ReactNode } from 'react';
import { formatNumber } from '#shell/i18n/format.ts';
import classes from './charts.module.css';
import type { Point } from './point.ts';

interface Props<Item> {
  label: string;
  points: Item[];
  /** The value that fills a row. Default: the largest. */
  max?: number;
  describeValue?(point: Item): string;
  onChoose?(point: Item): void;
}

/** Named values, each on a bar of its own length. */
export function BarList<Item extends Point>({
  label,
  points,
  max = Math.max(...points.map(({ value }) => value)),
  describeValue = ({ value }) => formatNumber(value),
  onChoose,
}: Props<Item>): ReactNode {
  return (
    <ul className={classes.bars} aria-label={label}>
      {points.map((point) => {
        const content = (
          <>
            <span className={classes.fill} style={{ width: `${max > 0 ? (100 * point.value) / max : 0}%` }} />
            <span className={classes.name} title={point.label}>
              {point.label}
            </span>{' '}
            <span className={classes.value}>{describeValue(point)}</span>
          </>
        );
        return (
          <li key={point.key}>
            {onChoose ? (
              <button
                type="button"
                className={classes.bar}
                aria-pressed={point.isChosen ?? false}
                onClick={() => onChoose(point)}
              >
                {content}
              </button>
            ) : (
              <div className={classes.bar}>{content}</div>
            )}
          </li>
        );
      })}
    </ul>
  );
}
