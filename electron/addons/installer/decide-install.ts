import type { Notice, Prerequisite, Strategy } from '#shared/addons/plan.ts';
import { compareVersions, isPrerelease } from '#shared/addons/version.ts';
import { CodedError } from '#shared/errors.ts';
import type { OfferedRelease } from '../feeds/catalog.ts';
import type { Supervisor } from '../feeds/scan.ts';
import { type Dependency, dependentsAmong, type Release } from '../packages/release.ts';
import { choose } from '../resolver/choose.ts';
import { situationOf, withoutOldBreakage } from '../resolver/situation.ts';
import type { Scope } from '../scope.ts';
import type { Site } from '../site/read-site.ts';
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
  const skipped = [...catalog.unreadable, ...site.warnings];
  const chosen = choose(situationOf(scope, requests, strategy), skipped, call.throwIfCancelled);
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
      ...skipped.map((message): Notice => ({ kind: 'unreadable', message })),
      ...misplacement(site),
      ...unmet.filter(({ id }) => !changes.some(({ before }) => before?.id === id)),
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

/** It is easy to name the folder above the site's. */
function misplacement({ config, folder }: Site): Notice[] {
  const below = config ? undefined : folder.list('').find((name) => folder.find(`${name}/web.config`));
  return below ? [{ kind: 'siteBelow', folder: folder.absolute(below) }] : [];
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
