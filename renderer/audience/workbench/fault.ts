import { CodedError } from '#shared/errors.ts';
import type { Span } from '#shared/odata/syntax.ts';

/** What is wrong with a query, and where. */
export interface Fault extends Span {
  message: string;
}

/** A refusal that names no place is put at the start. Any other error is thrown on. */
export function faultOf(error: unknown): Fault {
  if (!(error instanceof CodedError)) throw error;
  const { position = 0, length = 0 } = (error.details ?? {}) as Partial<Span>;
  return { position, length, message: error.message };
}
