import { z } from 'zod';
import type { AvailableAddon, Feed, InstalledAddon, PackageDetails } from '../addons/package.ts';
import { type Plan, STRATEGIES } from '../addons/plan.ts';
import type { SiteInfo } from '../addons/site.ts';
import { fileRefSchema } from '../files.ts';
import type { MenuItem } from '../menu.ts';
import { ADVICE_STORES, adviceChannels } from './addons/advice.ts';
import { folder, packageId, scope, siteChoice } from './addons/scope.ts';
import { channel, type Page, returns } from './channel.ts';

const installation = scope.extend({
  /** Each is `Id` or `Id@version`. */
  packages: z.array(z.string().max(400)).max(1000).default([]),
  files: z.array(fileRefSchema).max(1000).default([]),
  /** A lock file, in place of `packages` and `files`. */
  lock: fileRefSchema.optional(),
  strategy: z.enum(STRATEGIES).default('lowest'),
});
const removal = siteChoice.extend({ id: packageId, system: z.boolean().default(false) });
/** Of the plan that the user has seen. Any other plan is then refused. */
const fingerprint = z.string().max(100).optional();

const STORE = ['sitedeck.addons.available', 'sitedeck.addons.package', ...ADVICE_STORES] as const;
const OF_FEEDS = [...STORE, 'sitedeck.addons.feeds', 'sitedeck.workspace.usage'] as const;
const OF_SITE = [
  ...STORE,
  'sitedeck.addons.installed',
  'sitedeck.addons.site',
  'sitedeck.addons.menu',
  'sitedeck.workspace.usage',
] as const;

export const addonsChannels = {
  ...adviceChannels,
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
  /** A refusal is a `conflict` whose details are a `Refusal`. */
  'addons.plan': channel({
    input: installation,
    output: returns<Plan>(),
    permission: 'addons.read',
    runs: 'job',
  }),
  'addons.install': channel({
    input: installation.extend({ fingerprint }),
    output: returns<Plan>(),
    permission: 'addons.write',
    runs: 'job',
    writes: 'site',
    changes: OF_SITE,
  }),
  'addons.planRemoval': channel({
    input: removal,
    output: returns<Plan>(),
    permission: 'addons.read',
    runs: 'job',
  }),
  'addons.remove': channel({
    input: removal.extend({ fingerprint }),
    output: returns<Plan>(),
    permission: 'addons.write',
    runs: 'job',
    writes: 'site',
    changes: OF_SITE,
  }),

  'addons.feeds': channel({
    input: z.object({}),
    output: returns<Page<Feed>>(),
    permission: 'addons.read',
    runs: 'query',
  }),
  /** The same as a job, with progress and cancel, for when many files may be new. */
  'addons.scan': channel({
    input: z.object({}),
    output: returns<Page<Feed>>(),
    permission: 'addons.read',
    runs: 'job',
  }),
  'addons.addFeed': channel({
    input: z.object({ folder }),
    output: returns<Feed>(),
    permission: 'addons.write',
    runs: 'job',
    writes: 'site',
    changes: OF_FEEDS,
  }),
  'addons.removeFeed': channel({
    input: z.object({ id: folder }),
    output: returns<{ folder: string }>(),
    permission: 'addons.write',
    writes: 'site',
    changes: OF_FEEDS,
  }),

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
