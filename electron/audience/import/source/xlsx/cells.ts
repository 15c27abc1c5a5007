import { format, getFormatInfo } from 'numfmt';
import { childElement, childElements, textOf, type XmlElement } from '#core/files/xml.ts';
import { DAY_MS, isoTime } from '#shared/audience/time.ts';
import { cleanText } from '../../values/text.ts';

export type CellValue = string | number | boolean;

/** What cells refer to in the rest of the workbook. */
export interface CellContext {
  strings: string[];
  /** By style number. */
  formats: NumberFormat[];
  is1904: boolean;
}

type NumberFormat = { kind: 'number' | 'date' | 'time' } | { kind: 'code'; pattern: string };

/** The year 10000 starts here at the earliest. */
const MAX_DAY = 2_957_004;

const within = (id: number, ...ranges: [number, number][]): boolean =>
  ranges.some(([from, to]) => id >= from && id <= to);

export function readFormats(styles: XmlElement | undefined): NumberFormat[] {
  const patterns = new Map(
    childElements(childElement(styles, 'numFmts')).map(({ attributes }) => [
      Number(attributes.numFmtId),
      attributes.formatCode,
    ]),
  );
  return childElements(childElement(styles, 'cellXfs')).map(({ attributes }): NumberFormat => {
    const id = Number(attributes.numFmtId);
    const pattern = patterns.get(id);
    if (pattern !== undefined) return formatOf(pattern);
    // The built-in formats, those for East Asia and Thailand included.
    if (within(id, [18, 21], [32, 33], [45, 47])) return { kind: 'time' };
    return { kind: within(id, [14, 22], [27, 36], [50, 58], [71, 81]) ? 'date' : 'number' };
  });
}

function formatOf(pattern: string): NumberFormat {
  const { type } = getFormatInfo(pattern);
  if (type === 'date' || type === 'datetime') return { kind: 'date' };
  if (type === 'time') return { kind: 'time' };
  // Such as 00000 or 000\ 00, with which a postcode keeps its leading zero.
  return type !== 'error' && /^0[-\\ 0]*0$/.test(pattern) ? { kind: 'code', pattern } : { kind: 'number' };
}

/** A shared or inline string, without the pronunciation that Japanese text may carry. */
export function richText(item: XmlElement | undefined): string {
  const runs = [item, ...childElements(item, 'r')].map((each) => textOf(each, 't') ?? '');
  return plain(runs.join(''));
}

function plain(text: string): string {
  const unescaped = text.replace(/_x([\dA-F]{4})_/gi, (_, hex) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
  return cleanText(unescaped.replace(/\r\n?/g, '\n'));
}

/** Dates and codes become text, in the spelling that reads only one way. */
export function cellValue(cell: XmlElement, { strings, formats, is1904 }: CellContext): CellValue {
  const { t: type = 'n', s: style = '0' } = cell.attributes;
  if (type === 'inlineStr') return richText(childElement(cell, 'is'));
  const stored = textOf(cell, 'v')?.trim() ?? '';
  if (stored === '') return '';
  if (type === 's') return strings[Number(stored)] ?? '';
  if (type === 'b') return stored === '1' || stored === 'true';
  const number = Number(stored);
  if (type !== 'n' || !Number.isFinite(number)) return plain(stored);

  const numberFormat = formats[Number(style)];
  if (numberFormat?.kind === 'code' && Number.isInteger(number))
    return format(numberFormat.pattern, number, { nbsp: false });
  if (numberFormat?.kind === 'time' && number >= 0 && number < 1) return format('hh:mm:ss', number);
  if (numberFormat?.kind === 'date' && number > 0 && number < MAX_DAY) return dateOf(number, is1904);
  if (!Number.isSafeInteger(number) && Number.isInteger(number))
    return /^\d+$/.test(stored) ? stored : number.toLocaleString('en', { useGrouping: false });
  // Excel shows 15 digits, and stores 0.1 + 0.2 with more.
  return Number.isInteger(number) ? number : Number(number.toPrecision(15));
}

function dateOf(days: number, is1904: boolean): string {
  // Excel counts a 29 February 1900, which there never was.
  const epoch = is1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, days < 60 ? 31 : 30);
  const text = isoTime(epoch + Math.round(days * DAY_MS));
  return Number.isInteger(days) ? text.slice(0, 10) : text;
}
