import { z } from 'zod';
import type { Failure } from '#shared/errors.ts';
import { statusOf } from '../errors.ts';

const HEADERS: Record<number, Record<string, string>> = {
  401: { 'WWW-Authenticate': 'epi-single' },
  503: { 'Retry-After': '5' },
};

const problem = {
  code: z.string().describe('The status, as text.'),
  message: z.string(),
  target: z.string(),
};

export const errorBodySchema = z
  .object({ error: z.object({ ...problem, details: z.array(z.object(problem)) }) })
  .meta({ id: 'Error' });

const problemsSchema = z.array(z.object({ path: z.string(), message: z.string() }));

/** A failure in Profile Store's error body. Each field that a schema refused is one of its `details`. */
export function vendorFailure(failure: Failure, status = statusOf(failure)): Response {
  const code = String(status);
  const problems = problemsSchema.safeParse(failure.details).data ?? [];
  const details = problems.map(({ path, message }) => ({ code, message, target: path }));
  return Response.json(
    { error: { code, message: failure.message, target: '', details } },
    { status, headers: HEADERS[status] },
  );
}
