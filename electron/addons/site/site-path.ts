import { join, resolve } from 'node:path';
import { z } from 'zod';

/** Begins the paths in a data folder that lies outside the site. EPiServer has the same placeholder. */
export const OUTSIDE_DATA = '[appDataPath]';

/** For the ledger and the journal, which lie in the site, where others can write too. */
export const sitePathSchema = z
  .string()
  .refine(
    (path) => !/[\\:\0]/.test(path) && path.split('/').every((name) => !/^[. ]*$/.test(name)),
    'a path leads out of the site',
  );

export function isOutsideData(path: string): boolean {
  return path.split('/')[0]?.toLowerCase() === OUTSIDE_DATA.toLowerCase();
}

/** Where a path of the site lies on this machine. `basePath` is asked only for one in the data folder. */
export function absolutePath(root: string, path: string, basePath: () => string | null): string {
  if (!isOutsideData(path)) return join(root, path);
  return join(resolve(root, basePathOf(basePath())), path.slice(OUTSIDE_DATA.length));
}

/** `<appData basePath>` as Node spells it. */
export function basePathOf(written: string | null): string {
  return (written ?? 'App_Data').replaceAll('\\', '/').replace(/^~\//, '');
}
