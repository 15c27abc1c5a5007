import type { z } from 'zod';
import { CodedError } from '#shared/errors.ts';

const MAX_DEPTH = 200;
const MAX_PROBLEMS = 5;
export const MAX_VALUES = 1_000_000;
const MANY_VALUES = 10_000;

/** For a large input, since each complaint takes far more memory than its cause. Zod's types lack the option. */
export const FIRST_FAULT_ONLY: object = { abortEarly: true };

/** For the commonest slip, such as an unset variable in a script. */
const plainWording: z.core.$ZodErrorMap = ({ code, input }) =>
  code === 'too_small' && input === '' ? 'It is empty.' : undefined;

/** The input as its schema reads it, or an error that names the fields at fault. */
export function validate<Value>(
  schema: z.ZodType<Value>,
  input: unknown,
  { maxDepth = MAX_DEPTH, wording = plainWording }: { maxDepth?: number; wording?: z.core.$ZodErrorMap } = {},
): Value {
  const isLarge = countValues(input, maxDepth) > MANY_VALUES;
  const result = schema.safeParse(input, { error: wording, ...(isLarge && FIRST_FAULT_ONLY) });
  if (result.success) return result.data;
  const problems = result.error.issues
    .slice(0, MAX_PROBLEMS)
    .map(({ path, message }) => ({ path: path.join('.'), message }));
  const message = problems.map(({ path, message }) => (path ? `${path}: ${message}` : message)).join('; ');
  throw new CodedError('invalid-input', message, problems);
}

export function tooManyValues(): CodedError {
  return new CodedError('too-large', `The input has more than ${MAX_VALUES.toLocaleString('en')} values.`);
}

/** Counts the members of all its lists and objects, and refuses too many or too deep. */
function countValues(input: unknown, maxDepth: number): number {
  let count = 0;
  function visit(value: unknown, depth: number): void {
    if (typeof value !== 'object' || value === null) return;
    // A recursive schema, or the copy that goes to a worker, would run out of stack.
    if (depth > maxDepth)
      throw new CodedError('too-large', `The input is nested more than ${maxDepth} levels deep.`);
    const members = Array.isArray(value) ? value : Object.values(value);
    count += members.length;
    if (count > MAX_VALUES) throw tooManyValues();
    for (const member of members) visit(member, depth + 1);
  }
  visit(input, 1);
  return count;
}
