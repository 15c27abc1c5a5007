import { explainSystemError } from '#core/failures.ts';
import type { SiteInfo } from '#shared/addons/site.ts';
import { CodedError } from '#shared/errors.ts';
import type { MenuItem } from '#shared/menu.ts';
import { DEFAULT_FRAMEWORK } from '../packages/framework.ts';
import type { SiteLocation } from './location.ts';
import { menuItemsOf } from './navigation.ts';
import type { Site } from './read-site.ts';
import { SiteFolder } from './site-folder.ts';
import { readWebConfig } from './web-config.ts';

export function describeSite({ location, config, inventory, problems, warnings }: Site): SiteInfo {
  const menuFaults = menuItemsOf(config?.navigation ?? []).faults.map((fault) => `${config?.name}: ${fault}`);
  return {
    id: 'current',
    folder: location.path,
    attached: !location.isOwn,
    hasWebConfig: config !== null,
    framework: config?.framework ?? DEFAULT_FRAMEWORK,
    allowPrerelease: config?.allowPrerelease ?? false,
    inventory: inventory.toSorted((a, b) => a.id.localeCompare(b.id, 'en')),
    problems,
    warnings: [...warnings, ...menuFaults],
  };
}

export function siteMenu(location: SiteLocation): MenuItem[] {
  try {
    return menuItemsOf(readWebConfig(new SiteFolder(location.path))?.navigation ?? []).items;
  } catch (error) {
    // The menu has to work without the site. The site's own page says what is wrong with the file.
    if (error instanceof CodedError || explainSystemError(error)) return [];
    throw error;
  }
}
