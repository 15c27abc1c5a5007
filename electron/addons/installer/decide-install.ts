import type { Notice, Prerequisite, Strategy } from '#shared/addons/plan.ts';
import { namesPrerelease, normalizeRange, satisfies } from '#shared/addons/range.ts';
import { compareVersions, isPrerelease } from '#shared/addons/version.ts';
import { CodedError } from '#shared/errors.ts';
import { refuse } from '../english.ts';
import type { OfferedRelease } from '../feeds/catalog.ts';
import type { Supervisor } from '../feeds/scan.ts';
import { hasTag, Tags } from '../packages/manifest.ts';
import { type Dependency, dependentsAmong, type Release } from '../packages/release.ts';
import { installOrder } from '../resolver/install-order.ts';
import { resolve } from '../resolver/resolve.ts';
import type { Scope } from '../scope.ts';
import type { PackageChange } from './change.ts';
import type { Decision } from './change-set.ts';
import { openIncoming } from './open-incoming.ts';

/** Decides which packages come, change and go so that the requests are met. Throws a refusal if none do. */
export async function decideInstall(
  scope: Scope,
  requests: Dependency[],
  strategy: Strategy,
  call: Supervisor,
): Promise<Decision> {
  const { site, ledger, catalog, framework } = scope;
  if (site.problems.length > 0) {
    throw new CodedError(
      'invalid-file',
      `Cannot read the site ${site.location.path}. ${site.problems.join(' ')}`,
    );
  }
  call.progress({ step: 'planning' });
  const { installed, unmet } = withoutOldBreakage(scope);
  const chosen = choose(scope, installed, requests, strategy, call);
  const named = new Set(requests.map(({ key }) => key));
  const arriving = chosen.filter((release): release is OfferedRelease => 'file' in release);
  const dependents = dependentsAmong(chosen);
  const staying = new Set(chosen.map(({ key }) => key));

  const changes: PackageChange[] = [...ledger.packages.values()]
    .filter(({ key }) => installed.has(key) && !staying.has(key))
    .reverse()
    .map((before) => ({ before, after: null, reason: 'orphan', neededBy: [] }));
  for (const [done, release] of arriving.entries()) {
    call.progress({ step: 'checking', subject: release.id, done, total: arriving.length });
    const before = ledger.packages.get(release.key) ?? null;
    const requested = named.has(release.key) || (before?.requested ?? false);
    const after = await openIncoming(release, site, { framework, requested }, call.throwIfCancelled);
    const neededBy = dependents.get(release.key) ?? [];
    const unnamedReason = neededBy.length > 0 ? 'dependency' : 'follows';
    changes.push({ before, after, neededBy, reason: named.has(release.key) ? 'requested' : unnamedReason });
  }

  const unchanged = chosen.filter((release) => named.has(release.key) && !('file' in release));
  return {
    location: site.location,
    folder: site.folder,
    ledger,
    changes,
    promoted: unchanged.map(({ key }) => key),
    prerequisites: prerequisitesOf(arriving, scope),
    notices: [
      ...[...catalog.unreadable, ...site.warnings].map(
        (message): Notice => ({ kind: 'unreadable', message }),
      ),
      ...unmet,
      ...[...named].flatMap((key): Notice[] => {
        const own = site.brings.get(key)?.item;
        return own ? [{ kind: 'siteBrings', id: own.id, version: own.version }] : [];
      }),
      ...unchanged.map(
        ({ id, version }): Notice => ({ kind: 'alreadyInstalled', id, version: version.text }),
      ),
      ...arriving.flatMap((release) => versionNotices(release, installed.get(release.key))),
    ],
  };
}

/** Every package that the site will have, each after those it needs. */
function choose(
  { site, ledger, catalog, prerelease }: Scope,
  installed: Map<string, Release>,
  requests: Dependency[],
  strategy: Strategy,
  call: Supervisor,
): Release[] {
  const needed = dependentsAmong(installed.values());
  const kept = [...ledger.packages.values()].filter(
    ({ key, requested, manifest }) => requested || !needed.has(key) || hasTag(manifest, Tags.systemModule),
  );
  // Naming a prerelease allows them, as in NuGet, unless the site forbids them in so many words.
  const isImplied =
    site.config?.allowPrerelease !== false && requests.some(({ range }) => namesPrerelease(range));
  const resolution = resolve(
    {
      requests,
      offered: (key) => catalog.releasesOf(key),
      installed,
      kept: new Set(kept.map(({ key }) => key)),
      site: site.brings,
      prerelease: prerelease || isImplied,
      strategy,
    },
    call.throwIfCancelled,
  );
  if ('demands' in resolution) {
    // A skipped file may be the very package that is lacking.
    const isLacking = resolution.demands.some(({ obstacle }) => obstacle && obstacle.kind !== 'site');
    const unreadable = isLacking ? [...catalog.unreadable, ...site.warnings] : [];
    throw refuse({ kind: 'unsolvable', ...resolution, unreadable });
  }
  const sorted = installOrder(resolution.releases);
  if ('order' in sorted) return sorted.order;
  throw refuse({ kind: 'cycle', chain: sorted.cycle.map(({ id, version }) => `${id} ${version.text}`) });
}

/**
 * The installed packages, less the dependencies that are unmet already (after an upgrade of the
 * site, say). Those are reported, and do not stand in the way of other changes.
 */
function withoutOldBreakage({ site, ledger }: Scope): { installed: Map<string, Release>; unmet: Notice[] } {
  const installed = new Map<string, Release>();
  const unmet: Notice[] = [];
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

function prerequisitesOf(releases: Release[], { site }: Scope): Prerequisite[] {
  return [...dependentsAmong(releases)].flatMap(([key, neededBy]) => {
    const own = site.brings.get(key)?.item;
    return own ? [{ id: own.id, version: own.version, file: own.file, neededBy }] : [];
  });
}

function versionNotices({ id, version }: Release, before: Release | undefined): Notice[] {
  const notices: Notice[] = [];
  if (isPrerelease(version)) notices.push({ kind: 'prerelease', id, version: version.text });
  if (before && compareVersions(version, before.version) < 0) {
    notices.push({ kind: 'downgrade', id, version: version.text });
  }
  return notices;
}
