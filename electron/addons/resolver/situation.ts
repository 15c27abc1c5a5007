import type { Notice, Strategy } from '#shared/addons/plan.ts';
import { namesPrerelease, normalizeRange, satisfies } from '#shared/addons/range.ts';
import { hasTag, Tags } from '../packages/manifest.ts';
import { type Dependency, dependentsAmong, type Release } from '../packages/release.ts';
import type { Scope } from '../scope.ts';
import type { Situation } from './candidates.ts';

type Unmet = Extract<Notice, { kind: 'alreadyUnmet' }>;

/** What the resolver needs to know of a site and its feeds. */
export function situationOf(
  scope: Scope,
  requests: Dependency[] = [],
  strategy: Strategy = 'lowest',
): Situation {
  const { site, ledger, catalog, prerelease } = scope;
  const { installed } = withoutOldBreakage(scope);
  const needed = dependentsAmong(installed.values());
  const kept = [...ledger.packages.values()].filter(
    ({ key, requested, manifest }) => requested || !needed.has(key) || hasTag(manifest, Tags.systemModule),
  );
  // An update asks for "no older than what is installed", which invites no other prerelease.
  const isMet = (key: string, range: Dependency['range']): boolean => {
    const present = installed.get(key);
    return !range.float && !!present && satisfies(present.version, range);
  };
  // Naming a prerelease allows them, as in NuGet, unless the site forbids them in so many words.
  const isImplied =
    site.config?.allowPrerelease !== false &&
    requests.some(({ key, range }) => namesPrerelease(range) && !isMet(key, range));
  return {
    requests,
    offered: (key) => catalog.releasesOf(key),
    installed,
    kept: new Set(kept.map(({ key }) => key)),
    site: site.brings,
    prerelease: prerelease || isImplied,
    strategy,
  };
}

/**
 * The installed packages, less the dependencies that are unmet already (after an upgrade of the
 * site, say). Those are reported, and do not stand in the way of other changes.
 */
export function withoutOldBreakage({ site, ledger }: Scope): {
  installed: Map<string, Release>;
  unmet: Unmet[];
} {
  const installed = new Map<string, Release>();
  const unmet: Unmet[] = [];
  for (const release of ledger.packages.values()) {
    if (site.brings.has(release.key)) continue;
    const dependencies = release.dependencies.filter(({ id, key, range }) => {
      const present = site.brings.get(key) ?? ledger.packages.get(key);
      if (present && satisfies(present.version, range)) return true;
      unmet.push({ kind: 'alreadyUnmet', id: release.id, dependency: id, range: normalizeRange(range) });
      return false;
    });
    installed.set(release.key, { ...release, dependencies });
  }
  return { installed, unmet };
}
