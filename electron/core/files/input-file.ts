import { closeSync, existsSync, openSync, readSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { CodedError } from '#shared/errors.ts';
import { type FileRef, fileNameOf } from '#shared/files.ts';
import type { Caller } from '#shared/permissions.ts';
import type { WorkspacePaths } from '../workspace.ts';
import { transferPath } from './transfer-path.ts';

export interface InputFile {
  path: string;
  /** The name that the user knows it by, for messages. */
  name: string;
  size: number;
}

/** The error for a file that cannot be used, in the one form that all importers give. */
export function invalidFile(name: string, cause: string): CodedError {
  return new CodedError('invalid-file', `${name}: ${cause}`);
}

export function openInputFile(file: FileRef, paths: WorkspacePaths, caller: Caller): InputFile {
  if ('path' in file && !caller.permissions.includes('files.read')) {
    throw new CodedError('forbidden', `${caller.name} may upload files, but not name them by path.`);
  }
  if ('path' in file) return inspectFile(resolve(file.path), fileNameOf(file));
  const path = transferPath(paths.transfers, caller, file.upload);
  // Uploads go when the server stops, and when a person is erased.
  if (!existsSync(path))
    throw new CodedError('not-found', `${file.name}: the upload is gone. Choose the file again.`);
  return inspectFile(path, file.name);
}

export function inspectFile(path: string, name: string): InputFile {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new CodedError('not-found', `${name}: there is no such file (${path}).`);
  if (stats.isDirectory()) throw invalidFile(name, 'this is a folder, not a file.');
  if (!stats.isFile()) throw invalidFile(name, 'this is a pipe or a device. Save it as a file first.');
  if (stats.size === 0) throw invalidFile(name, 'the file is empty.');
  return { path, name, size: stats.size };
}

export function readFileStart(file: InputFile, length: number): Buffer {
  const descriptor = openSync(file.path, 'r');
  try {
    const buffer = Buffer.alloc(Math.min(length, file.size));
    return buffer.subarray(0, readSync(descriptor, buffer, 0, buffer.length, 0));
  } finally {
    closeSync(descriptor);
  }
}
