import { z } from 'zod';
import type { SiteInfo } from '../../addons/site.ts';
import type { MenuItem } from '../../menu.ts';
import { channel, type Page, returns } from '../channel.ts';
import { OF_SITE } from './changed-stores.ts';
import { folder, siteChoice } from './scope.ts';

export const siteChannels = {
  'addons.site': channel({
    input: siteChoice,
    output: returns<Page<SiteInfo>>(),
    permission: 'addons.read',
    runs: 'query',
  }),
  'addons.attach': channel({
    input: z.object({ folder }),
    output: returns<SiteInfo>(),
    permission: 'addons.write',
    runs: 'job',
    writes: 'site',
    changes: OF_SITE,
  }),
  'addons.detach': channel({
    input: z.object({}),
    output: returns<SiteInfo>(),
    permission: 'addons.write',
    runs: 'job',
    writes: 'site',
    changes: OF_SITE,
  }),
  /** The items that the site's web.config adds to the global menu. */
  'addons.menu': channel({
    input: z.object({}),
    output: returns<Page<MenuItem>>(),
    permission: 'console.use',
  }),
};
