import type { Context } from 'hono';
import { secondsToWait } from '#shared/admin/sign-ins.ts';
import type { ErrorCode, Failure } from '#shared/errors.ts';

const STATUSES: Record<ErrorCode, number> = {
  'invalid-input': 400,
  unauthenticated: 401,
  forbidden: 403,
  'not-found': 404,
  conflict: 409,
  cancelled: 409,
  'too-large': 413,
  'invalid-file': 422,
  ambiguous: 422,
  'too-many': 429,
  internal: 500,
  'newer-format': 500,
  busy: 503,
  unavailable: 503,
  storage: 507,
};

export function statusOf({ code }: Failure): number {
  return STATUSES[code];
}

export function noSuchRoute({ req }: Context): Response {
  return failureResponse({ code: 'not-found', message: `There is no route ${req.method} ${req.path}.` });
}

export function failureResponse(error: Failure, status = statusOf(error)): Response {
  const response = Response.json({ ok: false, error }, { status });
  if (error.code === 'too-many') response.headers.set('Retry-After', String(secondsToWait(error)));
  return response;
}
