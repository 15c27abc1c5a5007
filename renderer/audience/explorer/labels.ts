import { t } from 'i18next';
import { COUNTRY_COLUMN } from '#shared/audience/column.ts';
import type { FieldChoice } from '#shared/audience/filter.ts';
import { isDayRange, type Range } from '#shared/audience/range.ts';
import { DAY_MS } from '#shared/audience/time.ts';
import { formatDate, formatNumber } from '#shell/i18n/format.ts';
import { fieldLabel } from '../rules/sentence.ts';
import { IN_UTC } from '../wording.ts';

export function columnLabel(path: string): string {
  return path === COUNTRY_COLUMN ? t('audience:columns.country') : fieldLabel(path);
}

/** A year or a postcode gets no thousands separator. */
export function numberLabel(value: number): string {
  return formatNumber(value, { maximumSignificantDigits: 15, useGrouping: 'min2' });
}

export function valueLabel(value: string): string {
  return value === 'true' || value === 'false' ? t(`audience:facets.boolean.${value}`) : value;
}

const dayLabel = (day: string, parts?: Intl.DateTimeFormatOptions): string =>
  formatDate(day, { ...IN_UTC, ...(parts && { dateStyle: undefined, ...parts }) });

/** The calendar unit that the days make up whole, if any. */
function unitOf({ from, to }: Range<string>): 'year' | 'month' | 'day' {
  if (!from?.endsWith('-01') || !to || new Date(Date.parse(to) + DAY_MS).getUTCDate() !== 1) return 'day';
  return from.endsWith('-01-01') && to.endsWith('-12-31') ? 'year' : 'month';
}

const PARTS = {
  year: { year: 'numeric' },
  month: { year: 'numeric', month: 'short' },
  day: undefined,
} as const;

/** "20–29", "100 or more", "Mar 1997", "until 4 May 2024". */
export function rangeLabel(range: Range): string {
  const kind = isDayRange(range) ? 'days' : 'numbers';
  const parts = isDayRange(range) ? PARTS[unitOf(range)] : undefined;
  const [from, to] = [range.from, range.to].map((end) =>
    end === undefined ? undefined : typeof end === 'string' ? dayLabel(end, parts) : numberLabel(end),
  );
  if (from === undefined) return t(`audience:range.${kind}.to`, { to });
  if (to === undefined) return t(`audience:range.${kind}.from`, { from });
  if (from === to) return from;
  return /^[\d.,]+$/.test(from + to) ? `${from}–${to}` : `${from} – ${to}`;
}

/** For an axis: where the range begins. */
export function tickLabel(range: Range): string {
  if (!isDayRange(range))
    return range.from === undefined ? `≤ ${numberLabel(Number(range.to))}` : numberLabel(Number(range.from));
  return dayLabel(range.from ?? range.to ?? '', PARTS[unitOf(range)] ?? { day: 'numeric', month: 'short' });
}

/** Each thing that is chosen in a field's facet, with what is left of the choice without it. */
export function choiceParts(choice: FieldChoice): { label: string; rest: FieldChoice }[] {
  const { values = [], range, empty } = choice;
  return [
    ...values.map((value) => ({
      label: valueLabel(value),
      rest: { ...choice, values: values.filter((each) => each !== value) },
    })),
    ...(range ? [{ label: rangeLabel(range), rest: { ...choice, range: undefined } }] : []),
    ...(empty ? [{ label: t('audience:suggestion.empty'), rest: { ...choice, empty: false } }] : []),
  ];
}
