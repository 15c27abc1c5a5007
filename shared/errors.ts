import type { Json } from './json.ts';

export type ErrorCode =
  /** The request itself is wrong: a missing field, an unknown option. */
  | 'invalid-input'
  /** A file is empty, damaged or of the wrong kind. */
  | 'invalid-file'
  /** A file can be read in two ways, and the caller has to choose. */
  | 'ambiguous'
  | 'not-found'
  /** The request is well formed, but the data as it stands does not allow it. */
  | 'conflict'
  | 'unauthenticated'
  | 'forbidden'
  | 'too-large'
  /** Too many attempts. `details.retryAfter` has the seconds to wait. */
  | 'too-many'
  /** Another process holds a lock. Trying again later may work. */
  | 'busy'
  | 'cancelled'
  /** The disk or a database refused: full, read-only, damaged. */
  | 'storage'
  | 'newer-format'
  /** The other side of the connection does not answer. */
  | 'unavailable'
  | 'internal';

/** An error as it crosses a process or thread boundary. */
export interface Failure {
  code: ErrorCode;
  message: string;
  details?: Json;
}

/** A failure that was foreseen. Its message names the cause and the place, and is shown to the user. */
export class CodedError extends Error {
  override readonly name = 'CodedError';
  readonly code: ErrorCode;
  readonly details: Json | undefined;

  constructor(code: ErrorCode, message: string, details?: Json) {
    super(message);
    this.code = code;
    this.details = details;
  }

  static from({ code, message, details }: Failure): CodedError {
    return new CodedError(code, message, details);
  }

  toFailure(): Failure {
    const { code, message, details } = this;
    return details === undefined ? { code, message } : { code, message, details };
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function isCoded(error: unknown, code: ErrorCode): error is CodedError {
  return error instanceof CodedError && error.code === code;
}
