import { parseDatetime, withinCalendar, writeDatetime } from './datetime.ts';
import { parseTimespan, writeTimespan } from './timespan.ts';
import { fitting, type KqlType, missing, type Scalar } from './types.ts';

const WHOLE = /^(?:[+-]?\d{1,30}|0x[\da-f]{1,16})$/i;
const REAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const INFINITE = /^([+-]?)inf(?:inity)?$/i;
const GUID = /^([\da-f]{8})-?([\da-f]{4})-?([\da-f]{4})-?([\da-f]{4})-?([\da-f]{12})$/i;

/** Kusto's casts. One that fails gives null. */
export function convert(value: Scalar, from: KqlType, to: KqlType): Scalar {
  if (value === null) return missing(to);
  if (from === to) return value;
  if (to === 'dynamic') return toDynamic(value, from);
  if (from === 'dynamic') return fromDynamic(String(value), to);
  if (to === 'string') return toText(value, from);
  return typeof value === 'string' ? parseAs(value.trim(), to) : fromNumber(value, to);
}

function toText(value: NonNullable<Scalar>, type: KqlType): string {
  if (type === 'bool') return value ? 'True' : 'False';
  if (type === 'datetime') return writeDatetime(BigInt(value));
  if (type === 'timespan') return writeTimespan(BigInt(value));
  const text = String(value);
  return type === 'real' && WHOLE.test(text) ? `${text}.0` : text;
}

function toDynamic(value: NonNullable<Scalar>, type: KqlType): string {
  if (type === 'bool') return value ? 'true' : 'false';
  const isNumeral = type === 'int' || type === 'long' || Number.isFinite(value);
  return isNumeral ? String(value) : JSON.stringify(toText(value, type));
}

function fromDynamic(json: string, to: KqlType): Scalar {
  if (json.startsWith('"')) return convert(JSON.parse(json), 'string', to);
  if (to === 'string') return json;
  if (json === 'true' || json === 'false') return fromNumber(BigInt(json === 'true'), to);
  if (WHOLE.test(json)) return fromNumber(BigInt(json), to);
  return REAL.test(json) ? fromNumber(Number(json), to) : null;
}

function fromNumber(value: bigint | number, to: KqlType): Scalar {
  if (to === 'real') return Number(value);
  if (to === 'bool') return BigInt(Number(value) !== 0);
  if (to === 'guid' || !Number.isFinite(Number(value))) return null;
  const whole = typeof value === 'bigint' ? value : BigInt(Math.trunc(value));
  return to === 'datetime' ? withinCalendar(whole) : fitting(whole, to === 'int' ? 'int' : 'long');
}

function parseAs(text: string, type: KqlType): Scalar {
  switch (type) {
    case 'datetime':
      return parseDatetime(text);
    case 'timespan':
      return parseTimespan(text);
    case 'guid':
      return GUID.exec(text)?.slice(1).join('-').toLowerCase() ?? null;
    case 'real':
      if (INFINITE.test(text)) return text.startsWith('-') ? -Infinity : Infinity;
      return REAL.test(text) ? Number(text) : null;
    default:
      if (type === 'bool' && /^(true|false)$/i.test(text)) return BigInt(text.toLowerCase() === 'true');
      return WHOLE.test(text) ? fromNumber(BigInt(text), type) : null;
  }
}
