import { posix } from 'node:path';

export const MODULES_BIN = 'modulesbin';
export const PUBLIC_MODULES = 'modules';

/** EPiServer's data folder relative to the site, or null if web.config puts it outside. */
export function appDataFolder(basePath: string | null): string | null {
  const path = posix.join((basePath ?? 'App_Data').replaceAll('\\', '/').replace(/^~\//, ''), '.');
  return /^(\/|[a-z]:|\.\.(\/|$))/i.test(path) ? null : path;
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
