import { text } from 'node:stream/consumers';
import { hasMoreValuesThan } from '#core/json-size.ts';
import { MAX_VALUES, tooManyValues } from '#core/validate.ts';
import { CodedError, messageOf } from '#shared/errors.ts';

const MAX_JSON_MB = 8;

/** A request's body, refused as soon as its stated or its real length passes the limit. */
export async function* readBody(
  request: Request,
  maxBytes: number,
  refusal: string,
): AsyncGenerator<Uint8Array> {
  if (Number(request.headers.get('Content-Length')) > maxBytes) throw new CodedError('too-large', refusal);
  let size = 0;
  try {
    // Cancelling would close the connection before the refusal is sent.
    for await (const chunk of request.body?.values({ preventCancel: true }) ?? []) {
      size += chunk.length;
      if (size > maxBytes) throw new CodedError('too-large', refusal);
      yield chunk;
    }
  } catch (error) {
    const hasBrokenOff = error instanceof Error && 'code' in error && error.code === 'ECONNRESET';
    throw hasBrokenOff ? new CodedError('cancelled', 'The request broke off.') : error;
  }
}

export async function readJsonBody(request: Request, maxKb = MAX_JSON_MB * 1024): Promise<unknown> {
  const refusal = `A request's body may be at most ${maxKb % 1024 ? `${maxKb} KB` : `${maxKb / 1024} MB`}.`;
  const body = await text(readBody(request, maxKb * 1024, refusal));
  if (hasMoreValuesThan(MAX_VALUES, body)) throw tooManyValues();
  try {
    return JSON.parse(body);
  } catch (error) {
    throw new CodedError('invalid-input', `The request's body is not JSON: ${messageOf(error)}`);
  }
}
