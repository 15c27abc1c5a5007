import { z } from 'zod';
import type { FeedHealth, Forecast, PlatformPackage, ReleaseDetails } from '../../addons/advice.ts';
import { fileTargetSchema } from '../../files.ts';
import { channel, type Page, returns } from '../channel.ts';
import { packageId, scope, siteChoice } from './scope.ts';

const oneVersion = scope.extend({ id: packageId, version: z.string().max(256) });
const QUERY = { permission: 'addons.read', runs: 'query' } as const;

/** The stores that follow from the site and the feeds. */
export const ADVICE_STORES = [
  'sitedeck.addons.health',
  'sitedeck.addons.release',
  'sitedeck.addons.platform',
  'sitedeck.addons.whatif',
] as const;

export const adviceChannels = {
  'addons.health': channel({ input: scope, output: returns<Page<FeedHealth>>(), ...QUERY }),
  /** Answers with the one version, or with none. */
  'addons.release': channel({ input: oneVersion, output: returns<Page<ReleaseDetails>>(), ...QUERY }),
  'addons.platform': channel({ input: scope, output: returns<Page<PlatformPackage>>(), ...QUERY }),
  'addons.whatIf': channel({ input: oneVersion, output: returns<Page<Forecast>>(), ...QUERY }),
  /** Writes a lock file, which `addons.plan` and `addons.install` take as `lock`. */
  'addons.lock': channel({
    input: siteChoice.extend({ target: fileTargetSchema }),
    output: returns<{ packages: number }>(),
    permission: 'addons.read',
    runs: 'job',
  }),
};
