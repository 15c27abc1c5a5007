import {
  type AvailableAddon,
  type DependencyStatus,
  type InstalledAddon,
  keyOf,
  type Listing,
  type PackageDetails,
} from '#shared/addons/package.ts';
import { normalizeRange, satisfies } from '#shared/addons/range.ts';
import { compareVersions, isPrerelease } from '#shared/addons/version.ts';
import type { InstalledRelease } from './ledger/ledger.ts';
import { hasTag, type Manifest, Tags } from './packages/manifest.ts';
import { type Dependency, dependentsAmong, type Release } from './packages/release.ts';
import type { Scope } from './scope.ts';

const collator = new Intl.Collator('en', { numeric: true });

/** The newest version of each package, less dependency packages and what the site has of its own. */
export function listAvailable(scope: Scope): AvailableAddon[] {
  const { catalog, site, ledger } = scope;
  return catalog.keys
    .flatMap((key) => (site.brings.has(key) ? [] : visibleReleases(scope, key).slice(-1)))
    .filter(({ manifest }) => !hasTag(manifest, Tags.dependency))
    .map(({ key, manifest }) => ({
      ...listingOf(manifest),
      installedVersion: ledger.packages.get(key)?.version.text ?? null,
    }))
    .sort(byTitle);
}

export function listInstalled(packages: Map<string, InstalledRelease>): InstalledAddon[] {
  const dependents = dependentsAmong(packages.values());
  return [...packages.values()]
    .map(({ key, manifest, requested, enabled, installedAt }) => ({
      ...listingOf(manifest),
      requested,
      enabled,
      system: hasTag(manifest, Tags.systemModule),
      installedAt,
      neededBy: dependents.get(key) ?? [],
    }))
    .sort(byTitle);
}

export function describePackage(scope: Scope, id: string): PackageDetails | null {
  const key = keyOf(id);
  const installed = scope.ledger.packages.get(key);
  const others = visibleReleases(scope, key).filter(
    ({ version }) => !installed || compareVersions(version, installed.version) !== 0,
  );
  const releases = [...others, ...(installed ? [installed] : [])].sort((a, b) =>
    compareVersions(b.version, a.version),
  );
  const [newest] = releases;
  if (!newest) return null;
  return {
    ...listingOf(newest.manifest),
    installed: listInstalled(scope.ledger.packages).find((each) => keyOf(each.id) === key) ?? null,
    versions: releases.map(({ manifest, dependencies }) => ({
      version: manifest.version,
      description: manifest.description,
      dependencies: dependencies.map((dependency) => statusOf(dependency, scope)),
    })),
  };
}

function statusOf({ id, key, range }: Dependency, scope: Scope): DependencyStatus {
  const own = scope.site.brings.get(key);
  const version = (own ?? scope.ledger.packages.get(key))?.version;
  return {
    id,
    range: normalizeRange(range),
    present: version
      ? { version: version.text, from: own ? 'site' : 'installed', fits: satisfies(version, range) }
      : null,
    offered: visibleReleases(scope, key).some((release) => satisfies(release.version, range)),
  };
}

function visibleReleases({ catalog, prerelease }: Scope, key: string): Release[] {
  return catalog.releasesOf(key).filter(({ version }) => prerelease || !isPrerelease(version));
}

function listingOf({ id, version, title, summary, authors, tags, icon }: Manifest): Listing {
  return { id, version, title, summary, authors, tags, icon };
}

function byTitle(a: Listing, b: Listing): number {
  return collator.compare(a.title, b.title) || collator.compare(a.id, b.id);
}
