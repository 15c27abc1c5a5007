import type { z } from 'zod';
import { CodedError } from '#shared/errors.ts';

const MAX_DEPTH = 200;
const MAX_PROBLEMS = 5;

/** For the commonest slip, such as an unset variable in a script. */
const plainWording: z.core.$ZodErrorMap = ({ code, input }) =>
  code === 'too_small' && input === '' ? 'It is empty.' : undefined;

/** The input as its schema reads it, or an error that names the fields at fault. */
export function validate<Value>(
  schema: z.ZodType<Value>,
  input: unknown,
  { maxDepth = MAX_DEPTH, wording = plainWording }: { maxDepth?: number; wording?: z.core.$ZodErrorMap } = {},
): Value {
  // A recursive schema, or the copy that goes to a worker, would run out of stack.
  if (isDeeperThan(maxDepth, input)) {
    throw new CodedError('too-large', `The input is nested more than ${maxDepth} levels deep.`);
  }
  const result = schema.safeParse(input, { error: wording });
  if (result.success) return result.data;
  const problems = result.error.issues
    .slice(0, MAX_PROBLEMS)
    .map(({ path, message }) => ({ path: path.join('.'), message }));
  const message = problems.map(({ path, message }) => (path ? `${path}: ${message}` : message)).join('; ');
  throw new CodedError('invalid-input', message, problems);
}

function isDeeperThan(levels: number, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return levels === 0 || Object.values(value).some((member) => isDeeperThan(levels - 1, member));
}
