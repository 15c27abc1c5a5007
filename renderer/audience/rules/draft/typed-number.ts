const decimalSignOf = (locale: string): string => (1.5).toLocaleString(locale).charAt(1);

export function writeNumber(value: number, locale: string): string {
  return Number.isNaN(value) ? '' : String(value).replace('.', decimalSignOf(locale));
}

/** NaN unless the text is a number. A comma is a decimal sign, except in groups of three where points are. */
export function readNumber(text: string, locale: string): number {
  const compact = text.replace(/\s/g, '').replace('−', '-');
  const isGrouped = decimalSignOf(locale) === '.' && /^-?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(compact);
  const plain = isGrouped ? compact.replaceAll(',', '') : compact.replace(',', '.');
  const number = /^-?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain) : Number.NaN;
  return Number.isFinite(number) ? number : Number.NaN;
}
