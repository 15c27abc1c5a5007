import type { Context, MiddlewareHandler } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { CodedError, messageOf } from '#shared/errors.ts';

const MAX_JSON_MB = 8;

export const limitJsonBody: MiddlewareHandler = bodyLimit({
  maxSize: MAX_JSON_MB * 2 ** 20,
  onError: () => {
    throw new CodedError('too-large', `A request's body may be at most ${MAX_JSON_MB} MB.`);
  },
});

export async function readJsonBody(context: Context): Promise<unknown> {
  const text = await context.req.text();
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new CodedError('invalid-input', `The request's body is not JSON: ${messageOf(error)}`);
  }
}
