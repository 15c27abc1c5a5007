import { CodedError, type ErrorCode, type Failure, messageOf } from '#shared/errors.ts';
import type { Log } from './log.ts';

interface Cause {
  code: ErrorCode;
  reason: string;
}

export const DISK_IS_FULL = 'the disk is full';
export const IS_READ_ONLY = 'it is read-only';

const CAUSES: [RegExp, Cause][] = [
  [/^(ENOSPC|EDQUOT|SQLITE_FULL|SQLITE_IOERR_SHMSIZE)/, { code: 'storage', reason: DISK_IS_FULL }],
  [/^EFBIG/, { code: 'storage', reason: 'the system allows no file to be so large' }],
  [
    /^SQLITE_IOERR_WRITE/,
    { code: 'storage', reason: 'the disk takes no more: it is full, over a limit or failing' },
  ],
  [/^(EROFS|SQLITE_READONLY)/, { code: 'storage', reason: IS_READ_ONLY }],
  [/^(EACCES|EPERM|SQLITE_CANTOPEN)/, { code: 'storage', reason: 'the system denies access' }],
  [/^(EIO|SQLITE_IOERR)/, { code: 'storage', reason: 'the disk could not be read or written' }],
  [/^(ENOMEM|SQLITE_NOMEM)/, { code: 'unavailable', reason: 'the system is out of memory' }],
  [/^(EMFILE|ENFILE)/, { code: 'unavailable', reason: 'too many files are open' }],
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

/** Gives a system's error the place that it lacks: SQLite names none, and nor does a write to an open file. */
export function placed(error: unknown, path: string): unknown {
  return explainSystemError(error) && !pathOf(error) ? Object.assign(error as Error, { path }) : error;
}

export function pathOf(error: unknown): string | null {
  return error instanceof Error && 'path' in error ? String(error.path) : null;
}

/** A scratch file is gone by the time that an error is read, so its folder is named. */
export function lastingPlace(path: string): string {
  return path.replace(/[\\/]\.sitedeck-.*/, '');
}

/** Turns anything thrown into what the caller is told. What was not foreseen is logged. */
export function toFailure(error: unknown, log: Log): Failure {
  if (error instanceof CodedError) return error.toFailure();

  const cause = explainSystemError(error);
  if (cause) {
    const place = lastingPlace(pathOf(error) ?? 'the workspace');
    return { code: cause.code, message: `Cannot use ${place}: ${cause.reason}.` };
  }
  log(error);
  return { code: 'internal', message: `Sitedeck ran into a fault of its own: ${messageOf(error)}` };
}
