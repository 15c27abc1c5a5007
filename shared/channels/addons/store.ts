import type { AvailableAddon, InstalledAddon, PackageDetails } from '../../addons/package.ts';
import { channel, type Page, returns } from '../channel.ts';
import { packageId, scope, siteChoice } from './scope.ts';

export const storeChannels = {
  'addons.available': channel({
    input: scope,
    output: returns<Page<AvailableAddon> & { unreadable: string[] }>(),
    permission: 'addons.read',
    runs: 'query',
  }),
  'addons.installed': channel({
    input: siteChoice,
    output: returns<Page<InstalledAddon>>(),
    permission: 'addons.read',
  }),
  /** Answers with the one package, or with none. */
  'addons.package': channel({
    input: scope.extend({ id: packageId }),
    output: returns<Page<PackageDetails>>(),
    permission: 'addons.read',
    runs: 'query',
  }),
};
