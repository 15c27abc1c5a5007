import { existsSync, readFileSync } from 'node:fs';
import type { Handlers } from '#core/feature.ts';
import { locateInstallation } from '#core/installation.ts';
import { pageOf } from '#shared/channels/channel.ts';
import type { licenceChannels } from '#shared/channels/licences.ts';

export const licenceHandlers: Handlers<typeof licenceChannels> = {
  'licences.list': () => {
    const { licencesFile } = locateInstallation();
    // Run from its source, the program has bundled nothing.
    return pageOf(existsSync(licencesFile) ? JSON.parse(readFileSync(licencesFile, 'utf8')) : []);
  },
};
