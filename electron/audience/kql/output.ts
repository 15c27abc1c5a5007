import type { Json } from '#shared/json.ts';
import { convert } from '#shared/kql/values/convert.ts';
import type { KqlType, Scalar } from '#shared/kql/values/types.ts';
import { readJson } from './runtime/json.ts';

/** As Kusto's API writes a value. A number that JSON's readers would round is given as text. */
export function toJson(value: Scalar, type: KqlType): Json {
  if (value === null) return null;
  switch (type) {
    case 'bool':
      return value !== 0n;
    case 'int':
    case 'long':
      return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
    case 'real':
      return Number.isFinite(Number(value)) ? Number(value) + 0 : String(value);
    case 'dynamic':
      return readJson(String(value), String);
    case 'datetime':
      return String(convert(value, type, 'string')).replace(/\.?0*Z$/, 'Z');
    default:
      return String(convert(value, type, 'string'));
  }
}
