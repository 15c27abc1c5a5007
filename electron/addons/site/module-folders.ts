import { posix } from 'node:path';
import { basePathOf, OUTSIDE_DATA } from './site-path.ts';

export const MODULES_BIN = 'modulesbin';
export const PUBLIC_MODULES = 'modules';

/** EPiServer's data folder as a path of the site, or null if it is on a drive that only Windows has. */
export function appDataFolder(basePath: string | null): string | null {
  const path = posix.join(basePathOf(basePath), '.');
  if (process.platform !== 'win32' && /^([a-z]:|\\)/i.test(basePath ?? '')) return null;
  return /^(\/|[a-z]:|\.\.(\/|$))/i.test(path) ? OUTSIDE_DATA : path;
}

export function protectedModulesIn(appData: string): string {
  return posix.join(appData, 'Modules');
}

export function repositoryIn(appData: string): string {
  return posix.join(appData, 'ModulesRepository');
}

/** Where EPiServer lists the add-ons that lie in a folder of modules. */
export function packageListIn(modules: string): string {
  return `${modules}/packages.config`;
}
