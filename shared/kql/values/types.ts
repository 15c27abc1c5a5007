export const KQL_TYPES = [
  'bool',
  'int',
  'long',
  'real',
  'string',
  'datetime',
  'timespan',
  'guid',
  'dynamic',
] as const;
export type KqlType = (typeof KQL_TYPES)[number];

/**
 * A value as SQLite holds it. A bigint is a bool (0 or 1), an integer, or 100 ns ticks: a timespan, or a
 * datetime since the year 1. A number is a real. Text is a string, a lower-case guid, or a dynamic value's JSON.
 */
export type Scalar = bigint | number | string | null;

const ALIASES: Record<string, KqlType> = {
  boolean: 'bool',
  double: 'real',
  date: 'datetime',
  time: 'timespan',
};

export function typeNamed(name: string): KqlType | undefined {
  return KQL_TYPES.find((type) => type === name || type === ALIASES[name]);
}

export const isWhole = (type: KqlType): boolean => type === 'int' || type === 'long';
export const isNumber = (type: KqlType): boolean => isWhole(type) || type === 'real';

/** A string is never null. */
export const missing = (type: KqlType): Scalar => (type === 'string' ? '' : null);

export function fitting(value: bigint, type: 'int' | 'long'): bigint | null {
  return BigInt.asIntN(type === 'int' ? 32 : 64, value) === value ? value : null;
}
