import { existsSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { explainSystemError } from '#core/failures.ts';
import type { WorkspacePaths } from '#core/workspace.ts';
import { CodedError } from '#shared/errors.ts';
import type { Caller } from '#shared/permissions.ts';

/** The folder of a feed or a site. */
export interface Folder {
  path: string;
  /** One spelling per folder, and relative inside the workspace, so that the workspace can move. */
  stored: string;
}

export function folderAt(paths: WorkspacePaths, location: string): Folder {
  const path = realPathOf(resolve(paths.root, location));
  const inside = relative(realPathOf(paths.root), path);
  const isInside = !isAbsolute(inside) && inside.split(sep)[0] !== '..';
  return { path, stored: isInside ? inside.split(sep).join('/') || '.' : path };
}

export function storedFolder(paths: WorkspacePaths, stored: string): Folder {
  return { path: resolve(paths.root, stored), stored };
}

/** A folder that the caller names, which has to exist and be the caller's to read. */
export function namedFolder(paths: WorkspacePaths, location: string, caller: Caller): Folder {
  if (!caller.permissions.includes('files.read')) {
    throw new CodedError('forbidden', `${caller.name} may not name folders on this machine.`);
  }
  const folder = folderAt(paths, location);
  requireFolder(folder.path);
  return folder;
}

export function requireFolder(path: string): void {
  if (!existsSync(path)) throw new CodedError('not-found', `${path}: there is no such folder.`);
  if (!statSync(path).isDirectory()) {
    throw new CodedError('invalid-file', `${path}: this is a file, not a folder.`);
  }
}

/** What is wrong with a file or folder, as "name: cause". Any other error is thrown on. */
export function describeFault(name: string, error: unknown): string {
  if (error instanceof CodedError && error.code !== 'cancelled') return error.message;
  const cause = explainSystemError(error);
  if (!cause) throw error;
  return `${name}: ${cause.reason}.`;
}

/** Follows links as far as the path exists. */
function realPathOf(path: string): string {
  const missing: string[] = [];
  let existing = path;
  while (!existsSync(existing) && existing !== dirname(existing)) {
    missing.unshift(basename(existing));
    existing = dirname(existing);
  }
  return join(existsSync(existing) ? realpathSync.native(existing) : existing, ...missing);
}
