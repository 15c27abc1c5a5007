import { accessSync, constants } from 'node:fs';
import { dirname } from 'node:path';
import { CodedError } from '#shared/errors.ts';
import { DISK_IS_FULL, IS_READ_ONLY } from '../failures.ts';
import { stampOf } from '../files/stamp.ts';
import { connect, connectUnshared, type Database, sqliteCodeOf } from './database.ts';
import { hasBytes } from './loss.ts';

/** The connections that can only read, with the file as it was when they opened it. */
const readers = new WeakMap<Database, { file: string; stamp: string | null; reason: string }>();

/**
 * Even to read, SQLite makes files beside a database. Where it cannot, in a read-only folder or on a
 * full disk, the file is read as it lies. That takes no lock, so `requireUnchanged` has to follow.
 */
export function connectAsAllowed(file: string): Database {
  // What is in the log would be missed.
  if (!hasBytes(file) || hasBytes(`${file}-wal`)) return connect(file);
  if (![file, dirname(file)].every(isWritable)) return connectReader(file, IS_READ_ONLY);
  try {
    return connectShared(file);
  } catch (error) {
    if (sqliteCodeOf(error) === 'SQLITE_IOERR_SHMSIZE') return connectReader(file, DISK_IS_FULL);
    // The caller meets the error again, and may wait it out.
    return connect(file);
  }
}

export function requireWritable(db: Database): void {
  const reader = readers.get(db);
  if (reader) throw new CodedError('storage', `Cannot write ${reader.file}: ${reader.reason}.`);
}

/** Refuses what has been read without a lock, if another process has written meanwhile. */
export function requireUnchanged(db: Database): void {
  const reader = readers.get(db);
  if (!reader || !db.open || (reader.stamp === stampOf(reader.file) && !hasBytes(`${reader.file}-wal`)))
    return;
  throw new CodedError(
    'conflict',
    `${reader.file} has changed since it was opened for reading only. Start Sitedeck again.`,
  );
}

function connectShared(file: string): Database {
  const db = connect(file);
  try {
    db.pragma('user_version');
    return db;
  } catch (error) {
    db.close();
    throw error;
  }
}

function connectReader(file: string, reason: string): Database {
  const stamp = stampOf(file);
  const db = connectUnshared(file);
  readers.set(db, { file, stamp, reason });
  return db;
}

function isWritable(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}
