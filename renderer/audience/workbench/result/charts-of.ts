import { DAY_MS, isoTime } from '#shared/audience/time.ts';
import type { Json } from '#shared/json.ts';
import type { KqlResult, ResultColumn } from '#shared/kql/result.ts';
import { isNumber } from '#shared/kql/values/types.ts';

const MAX_BARS = 50;
const MAX_STEPS = 600;
const MAX_CHARTS = 4;

export interface Chart {
  by: ResultColumn;
  measure: ResultColumn;
  /** Null where the result has no row, or no number. */
  points: { at: Json; value: number | null }[];
}

/**
 * A chart for each number column, if one other column tells the rows apart. None is drawn that would mislead:
 * of a part of the rows, of negative numbers, or of times that lie on no even scale.
 */
export function chartsOf({ columns, items, total }: KqlResult): Chart[] {
  const [by = columns[0], another] = columns.filter(({ type }) => !isNumber(type));
  if (!by || another || items.length < 2 || items.length < total) return [];
  const keyOf = (at: Json = null): string =>
    by.type === 'datetime' ? String(Date.parse(String(at))) : JSON.stringify(at);
  const rows = new Map(items.map((row) => [keyOf(row[by.name]), row]));
  const labels = items.map((row) => row[by.name] ?? null);
  const axis = by.type === 'datetime' ? timeScale(labels) : items.length <= MAX_BARS && labels;
  if (!axis || rows.size < items.length) return [];

  const isDrawable = (value: Json = null): boolean =>
    value === null || (typeof value === 'number' && value >= 0);
  return columns
    .filter((column) => column !== by && items.every((row) => isDrawable(row[column.name])))
    .slice(0, MAX_CHARTS)
    .map((measure) => ({
      by,
      measure,
      points: axis.map((at) => ({
        at,
        value: (rows.get(keyOf(at))?.[measure.name] ?? null) as number | null,
      })),
    }));
}

/** Every step from the first time to the last, so that a gap shows as one. */
function timeScale(labels: Json[]): string[] | null {
  const times = labels.map((label) => Date.parse(String(label))).sort((a, b) => a - b);
  const [first = Number.NaN] = times;
  if (times.some(Number.isNaN)) return null;

  const isMonthly = times.every((time) => time % DAY_MS === 0 && new Date(time).getUTCDate() === 1);
  const monthOf = (time: number): number =>
    12 * new Date(time).getUTCFullYear() + new Date(time).getUTCMonth();
  const offsets = times.map((time) => (isMonthly ? monthOf(time) - monthOf(first) : time - first));
  const step = offsets.reduce(greatestCommonDivisor);
  const length = (offsets.at(-1) ?? 0) / step + 1;
  if (!(length <= MAX_STEPS)) return null;
  return Array.from({ length }, (_, index) =>
    isoTime(
      isMonthly
        ? new Date(first).setUTCMonth(new Date(first).getUTCMonth() + index * step)
        : first + index * step,
    ),
  );
}

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}
