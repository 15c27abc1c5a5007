import type { ParameterValues } from '#shared/audience/definition.ts';
import { type ParameterType, readParameter } from '#shared/kql/parameters.ts';
import { instantIn, numberIn } from '#shared/odata/literals.ts';
import { readNumber, writeNumber } from '../../rules/draft/typed-number.ts';

export type Value = ParameterValues[string];

export const isNumeric = (type: ParameterType): boolean =>
  ['int', 'long', 'double', 'decimal'].includes(type);

/** The value that a person's text gives a parameter, or an empty text if it gives none. */
export function readValue(type: ParameterType, text: string, locale: string): Value {
  if (type === 'string') return text;
  const trimmed = text.trim();
  // Digits that a number would round stay as they are written.
  const value = isNumeric(type) && !/^-?\d{16,}$/.test(trimmed) ? readNumber(text, locale) : trimmed;
  return fits(type, value) ? value : '';
}

export function writeValue(value: Value, locale: string): string {
  return typeof value === 'number' ? writeNumber(value, locale) : String(value);
}

export function fits(type: ParameterType, value: Value | undefined): value is Value {
  if (value === undefined || value === '' || Number.isNaN(value)) return false;
  // KQL would read 3/4/2025 as March, which half the world does not mean.
  if (type === 'datetime' && !instantIn(String(value))) return false;
  if (isNumeric(type) && numberIn(String(value)) === null) return false;
  const isFraction = typeof value === 'number' && !Number.isInteger(value);
  return !(isFraction && (type === 'int' || type === 'long')) && readParameter(type, value) !== null;
}
