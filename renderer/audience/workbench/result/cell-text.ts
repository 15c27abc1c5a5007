import type { Json } from '#shared/json.ts';
import { isNumber, type KqlType } from '#shared/kql/values/types.ts';
import { formatDate, formatDateTime, formatNumber } from '#shell/i18n/format.ts';
import { IN_UTC } from '../../wording.ts';

/** A value on one line. Midnight stands for the day, and a year or an id of four digits gets no separator. */
export function cellText(value: Json | undefined, type: KqlType): string {
  if (value === null || value === undefined) return 'null';
  if (typeof value === 'object') return JSON.stringify(value);
  if (typeof value === 'number' && isNumber(type))
    return formatNumber(value, {
      maximumSignificantDigits: 12,
      maximumFractionDigits: 2,
      roundingPriority: 'morePrecision',
      useGrouping: 'min2',
    });
  const text = String(value);
  if (type !== 'datetime') return text;
  return /T00:00:00(\.0+)?Z$/.test(text)
    ? formatDate(text, IN_UTC)
    : formatDateTime(text, { ...IN_UTC, timeStyle: 'medium' });
}
