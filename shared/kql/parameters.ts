import { z } from 'zod';
import type { Json } from '../json.ts';
import { convert } from './values/convert.ts';
import type { KqlType, Scalar } from './values/types.ts';

const parameterTypeSchema = z.enum([
  'bool',
  'datetime',
  'guid',
  'int',
  'long',
  'double',
  'decimal',
  'string',
  'timespan',
]);
export const PARAMETER_TYPES = parameterTypeSchema.options;
export type ParameterType = z.infer<typeof parameterTypeSchema>;

export const parametersSchema = z.record(
  z.string(),
  z.object({ type: parameterTypeSchema, value: z.union([z.string(), z.number(), z.boolean()]).optional() }),
);

/** By name. A query can be checked without the values, but not run. */
export type Parameters = z.infer<typeof parametersSchema>;

export function kqlTypeOf(type: ParameterType): KqlType {
  return type === 'double' || type === 'decimal' ? 'real' : type;
}

/** Null if the value is not of the type. Any value may come as text, as it does from a form. */
export function readParameter(type: ParameterType, value: Json): Scalar {
  const hasLostDigits = type === 'long' && typeof value === 'number' && !Number.isSafeInteger(value);
  return hasLostDigits ? null : convert(String(value), 'string', kqlTypeOf(type));
}
