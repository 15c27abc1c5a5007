import { keyOf } from '#shared/addons/package.ts';
import { CodedError } from '#shared/errors.ts';
import { refuse } from '../english.ts';
import { requireFolder } from '../folders.ts';
import type { Ledger } from '../ledger/ledger.ts';
import { hasTag, Tags } from '../packages/manifest.ts';
import { dependentsAmong, type Release, reachableFrom } from '../packages/release.ts';
import { installOrder } from '../resolver/install-order.ts';
import type { SiteLocation } from '../site/location.ts';
import { SiteFolder } from '../site/site-folder.ts';
import type { Decision } from './change-set.ts';

interface RemovalOptions {
  id: string;
  /** Lets system modules go. */
  system: boolean;
  keepDependencies: boolean;
}

/** Needs only the ledger, so it works without the feed and on a site whose web.config is broken. */
export function decideRemoval(
  location: SiteLocation,
  ledger: Ledger,
  { id, system, keepDependencies }: RemovalOptions,
): Decision {
  if (!location.isOwn) requireFolder(location.path);
  const { packages } = ledger;
  const target = packages.get(keyOf(id));
  if (!target) throw new CodedError('not-found', `Sitedeck has not installed ${id} in ${location.path}.`);

  const isProtected = ({ manifest }: Release): boolean => !system && hasTag(manifest, Tags.systemModule);
  const neededBy = dependentsAmong(packages.values()).get(target.key);
  if (neededBy) throw refuse({ kind: 'needed', id: target.id, neededBy });
  if (isProtected(target)) throw refuse({ kind: 'system', id: target.id });

  const belowTarget = reachableFrom(keepDependencies ? [] : [target.key], packages);
  const others = [...packages.values()].filter((each) => each !== target);
  const staying = reachableFrom(
    others
      .filter((each) => each.requested || !belowTarget.has(each.key) || isProtected(each))
      .map(({ key }) => key),
    packages,
  );
  const stillNeeded = dependentsAmong(others.filter(({ key }) => staying.has(key)));
  const spared = others.filter(
    (each) => belowTarget.has(each.key) && isProtected(each) && !each.requested && !stillNeeded.has(each.key),
  );

  const sorted = installOrder(new Map([...packages].filter(([key]) => !staying.has(key))));
  if ('cycle' in sorted) throw new Error('The ledger holds packages that need each other.');
  return {
    location,
    folder: new SiteFolder(location.path),
    ledger,
    changes: sorted.order.reverse().map((before) => ({
      before,
      after: null,
      reason: before === target ? 'requested' : 'orphan',
      neededBy: [],
    })),
    promoted: [],
    prerequisites: [],
    notices: spared.map((each) => ({ kind: 'systemStays', id: each.id })),
  };
}
