import { DATABASE_NAMES } from '#shared/channels/channel.ts';

// Paths in a backup are relative to the workspace, with forward slashes on every system.

export const DATABASE_FILES = DATABASE_NAMES.map((name) => `${name}.db`);
export const MEDIA_FOLDER = 'blobs';

/** What every restore replaces, also when the backup has none of it. */
export const ALWAYS_REPLACED = [
  ...DATABASE_FILES.flatMap((file) => [file, `${file}-wal`, `${file}-shm`, `${file}-journal`]),
  MEDIA_FOLDER,
  'site',
  'addon-undo',
];

const RESERVED = /^(blobs|backups|cache|sitedeck\.log.*|\.sitedeck-.*|(site|audience)\.db.*)$/i;
const UNFIT_NAME = process.platform === 'win32' ? /^$|[\\<>:"|?*\p{Cc}]|[. ]$/u : /^\.{0,2}$|[\\\0]/;

/** Whether it stays inside the workspace, and a zip and this system can both hold it. */
export function isFitPath(path: string): boolean {
  return !/^[a-z]:/i.test(path) && !path.split('/').some((name) => UNFIT_NAME.test(name));
}

export function isFitFolder(path: string): boolean {
  return isFitPath(path) && !RESERVED.test(path.split('/')[0] ?? '');
}

export function isWithin(path: string, folder: string): boolean {
  return path === folder || path.startsWith(`${folder}/`);
}

/** Whether replacing a folder would move some of an attached site. What lies in the workspace's own site is not that. */
export function touchesSite(folder: string, attached: string | null): boolean {
  if (attached === null || isWithin(attached, 'site')) return false;
  return isWithin(folder, attached) || isWithin(attached, folder);
}

export function outermost(paths: string[]): string[] {
  const distinct = [...new Set(paths)];
  return distinct.filter((path) => !distinct.some((other) => other !== path && isWithin(path, other)));
}
