import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import { databaseFile } from '#core/workspace.ts';
import { CodedError } from '#shared/errors.ts';
import { safeFileName } from '#shared/files.ts';

/** What a file manager leaves in a folder that looks empty. */
const CLUTTER = /^(\.DS_Store|\.localized|\.directory|desktop\.ini|Thumbs\.db)$/i;

export function sampleFolderIn(dataFolder: string): string {
  return join(dataFolder, 'sample');
}

/** One spelling for every path to a folder, whether or not it exists yet. */
export function canonicalFolder(folder: string): string {
  const path = resolve(folder);
  try {
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? path : join(canonicalFolder(dirname(path)), basename(path));
  }
}

export function isSameFolder(one: string, other: string): boolean {
  return canonicalFolder(one) === canonicalFolder(other);
}

/** A path as people type or paste it: perhaps in quotes, or from `~`. */
export function typedFolder(text: string): string {
  const path = text.replace(/^"(.*)"$/, '$1').replace(/^~(?=$|[\\/])/, () => homedir());
  if (isAbsolute(path)) return resolve(path);
  throw new CodedError('invalid-input', `"${text}" is not a full path. Start it from the top of the disk.`);
}

export function isWorkspace(folder: string): boolean {
  return existsSync(databaseFile(folder, 'site'));
}

/** Only looks, because opening a folder makes a workspace of it. */
export function requireWorkspace(folder: string): void {
  if (!existsSync(folder)) throw new CodedError('not-found', `There is no folder ${folder}.`);
  if (!isWorkspace(folder))
    throw new CodedError('invalid-input', `${folder} is not a workspace: there is no site.db in it.`);
}

export function requireRoomForWorkspace(folder: string): void {
  if (!existsSync(folder)) return;
  if (isWorkspace(folder))
    throw new CodedError('conflict', `${folder} is a workspace already. Open it instead.`);
  if (!statSync(folder).isDirectory()) throw new CodedError('conflict', `${folder} is a file, not a folder.`);
  if (readdirSync(folder).some((name) => !CLUTTER.test(name)))
    throw new CodedError('conflict', `${folder} is not empty. Name a new or an empty folder.`);
}

/** For a new workspace whose user has not chosen a place. */
export function freeFolderFor(name: string, dataFolder: string): string {
  const wanted = join(dataFolder, 'workspaces', safeFileName(name) || 'workspace');
  let folder = wanted;
  for (let number = 2; existsSync(folder); number++) folder = `${wanted} ${number}`;
  return folder;
}
