import { CodedError, type ErrorCode, type Failure, messageOf } from '#shared/errors.ts';
import type { Log } from './log.ts';

interface Cause {
  code: ErrorCode;
  reason: string;
}

const CAUSES: [RegExp, Cause][] = [
  [/^(ENOSPC|EDQUOT|SQLITE_FULL)/, { code: 'storage', reason: 'the disk is full' }],
  [/^(EROFS|SQLITE_READONLY)/, { code: 'storage', reason: 'it is read-only' }],
  [/^(EACCES|EPERM|SQLITE_CANTOPEN)/, { code: 'storage', reason: 'the system denies access' }],
  [/^(EIO|SQLITE_IOERR)/, { code: 'storage', reason: 'the disk could not be read or written' }],
  [/^SQLITE_CORRUPT/, { code: 'storage', reason: 'the database is damaged' }],
  [/^SQLITE_NOTADB/, { code: 'invalid-file', reason: 'it is not a database' }],
  [/^(EBUSY|SQLITE_BUSY)/, { code: 'busy', reason: 'another program is using it' }],
  [/^ENOENT/, { code: 'not-found', reason: 'it does not exist' }],
  [/^ENAMETOOLONG/, { code: 'invalid-input', reason: 'the name is too long' }],
  [/^ELOOP/, { code: 'conflict', reason: 'its links go round in a circle' }],
  [/^(ENOTDIR|EEXIST)/, { code: 'conflict', reason: 'a file is in the way of a folder' }],
  [/^EISDIR/, { code: 'conflict', reason: 'a folder is in the way of a file' }],
];

/** Plain words for an error from the file system or SQLite that is no fault of the program. */
export function explainSystemError(error: unknown): Cause | null {
  const code = error instanceof Error && 'code' in error ? String(error.code) : '';
  return CAUSES.find(([pattern]) => pattern.test(code))?.[1] ?? null;
}

/** Turns anything thrown into what the caller is told. What was not foreseen is logged. */
export function toFailure(error: unknown, log: Log): Failure {
  if (error instanceof CodedError) return error.toFailure();

  const cause = explainSystemError(error);
  if (cause) {
    const place = error instanceof Error && 'path' in error ? String(error.path) : 'the workspace';
    return { code: cause.code, message: `Cannot use ${place}: ${cause.reason}.` };
  }
  log(error);
  return { code: 'internal', message: `Sitedeck ran into a fault of its own: ${messageOf(error)}` };
}
