import { adviceChannels } from './addons/advice.ts';
import { consoleChannels, ownStoreChannels } from './addons/console.ts';
import { feedChannels } from './addons/feeds.ts';
import { installerChannels } from './addons/installer.ts';
import { kitChannels } from './addons/kit.ts';
import { lintChannels } from './addons/lint.ts';
import { siteChannels } from './addons/site.ts';
import { storeChannels } from './addons/store.ts';

export const addonsChannels = {
  ...storeChannels,
  ...feedChannels,
  ...siteChannels,
  ...adviceChannels,
  ...consoleChannels,
  ...ownStoreChannels,
  ...installerChannels,
  ...kitChannels,
  ...lintChannels,
};
