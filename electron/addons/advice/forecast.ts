import type { Forecast, PlatformPackage, Verdict } from '#shared/addons/advice.ts';
import { keyOf } from '#shared/addons/package.ts';
import type { Demand } from '#shared/addons/plan.ts';
import { compareVersions, isPrerelease, parseVersion } from '#shared/addons/version.ts';
import { CodedError } from '#shared/errors.ts';
import type { Release } from '../packages/release.ts';
import type { Situation } from '../resolver/candidates.ts';
import { upgradePlatform } from '../resolver/platform.ts';
import { resolve } from '../resolver/resolve.ts';
import { situationOf } from '../resolver/situation.ts';
import type { Scope } from '../scope.ts';

const VERDICT_ORDER = ['blocks', 'update', 'fits'];

export function listPlatform({ site, catalog, prerelease }: Scope): PlatformPackage[] {
  return [...site.brings]
    .map(([key, own]) => ({
      id: own.item.id,
      version: own.version.text,
      later: catalog
        .releasesOf(key)
        .map(({ version }) => version)
        .filter((version) => compareVersions(version, own.version) > 0)
        .filter((version) => prerelease || !isPrerelease(version))
        .map(({ text }) => text),
    }))
    .sort((a, b) => a.id.localeCompare(b.id, 'en'));
}

export function forecastUpgrade(
  scope: Scope,
  wish: { id: string; version: string },
  throwIfCancelled: () => void,
): Forecast {
  const target = targetOf(scope, wish);
  const today = situationOf(scope);
  const { site, releases, doubts } = upgradePlatform(today, target, throwIfCancelled);
  const moves = [...new Set([target.key, ...[...site.keys()].sort()])].flatMap((key) => {
    const [before, after] = [scope.site.brings.get(key), site.get(key)];
    const id = before?.item.id ?? releases.get(key)?.id ?? key;
    return after && after !== before
      ? [{ id, from: before?.version.text ?? null, to: after.version.text }]
      : [];
  });
  return {
    id: target.id,
    version: target.version.text,
    inFeed: scope.catalog.releaseAt(target.key, target.version) !== undefined,
    moves,
    doubts,
    addons: judgeAddons(
      { ...today, site, installed: withNeedsOf(new Set(moves.map(({ id }) => keyOf(id))), scope, today) },
      throwIfCancelled,
    ).sort(
      (a, b) =>
        VERDICT_ORDER.indexOf(a.verdict) - VERDICT_ORDER.indexOf(b.verdict) || a.id.localeCompare(b.id, 'en'),
    ),
  };
}

function targetOf({ site }: Scope, wish: { id: string; version: string }) {
  if (site.problems.length > 0) throw new CodedError('invalid-file', site.problems.join(' '));
  const key = keyOf(wish.id);
  const own = site.brings.get(key);
  if (!own) throw new CodedError('not-found', `The site has no ${wish.id} of its own.`);
  const version = parseVersion(wish.version);
  if (!version) throw new CodedError('invalid-input', `"${wish.version}" is not a version.`);
  if (compareVersions(version, own.version) <= 0) {
    throw new CodedError(
      'invalid-input',
      `The site has ${own.item.id} ${own.version.text}. Name a later version.`,
    );
  }
  return { id: own.item.id, key, version };
}

/** Old breakage blocks nothing, unless it is about a package that moves. */
function withNeedsOf(moving: Set<string>, { ledger }: Scope, { installed }: Situation): Map<string, Release> {
  return new Map(
    [...installed].map(([key, release]) => {
      const dependencies = (ledger.packages.get(key)?.dependencies ?? []).filter(
        (each) => moving.has(each.key) || release.dependencies.includes(each),
      );
      return [key, { ...release, dependencies }];
    }),
  );
}

/** Takes the add-ons in one by one, so that the updates which are named also go together. */
function judgeAddons(situation: Situation, throwIfCancelled: () => void): Verdict[] {
  const kept = new Set<string>();
  const blockers = new Map<string, Demand[]>();
  let solution = new Map<string, Release>();
  for (const key of situation.kept) {
    const resolution = resolve({ ...situation, kept: new Set([...kept, key]) }, throwIfCancelled);
    if ('releases' in resolution) {
      kept.add(key);
      solution = resolution.releases;
    } else {
      blockers.set(key, reasonsIn(resolution.demands, key));
    }
  }

  return [...situation.installed.values()].flatMap((release): Verdict[] => {
    const subject = { id: release.id, title: release.manifest.title, version: release.version.text };
    const demands = blockers.get(release.key);
    if (demands) return [{ ...subject, verdict: 'blocks', to: null, demands }];
    const after = solution.get(release.key);
    if (!after) return [];
    const to = after === release ? null : after.version.text;
    return [{ ...subject, verdict: to ? 'update' : 'fits', to, demands: [] }];
  });
}

function reasonsIn(demands: Demand[], key: string): Demand[] {
  return demands
    .filter(({ by, id }) => by !== 'installed' || keyOf(id) !== key)
    .map((demand) =>
      demand.obstacle?.kind === 'site'
        ? { ...demand, obstacle: { ...demand.obstacle, kind: 'upgradedSite' } }
        : demand,
    );
}
