import { keyOf } from '#shared/addons/package.ts';
import type { Demand } from '#shared/addons/plan.ts';
import { exactly, normalizeRange, satisfies } from '#shared/addons/range.ts';
import { compareVersions, type Version } from '#shared/addons/version.ts';
import { bareManifest } from '../packages/manifest.ts';
import type { Release } from '../packages/release.ts';
import type { Situation } from './candidates.ts';
import { resolve } from './resolve.ts';

type Target = Pick<Release, 'id' | 'key' | 'version'>;

interface UpgradedPlatform {
  site: Situation['site'];
  /** What the site's packages would have afterwards, by key. */
  releases: Map<string, Release>;
  /** Needs of the site's own packages that the feeds cannot meet. They were set aside. */
  doubts: Demand[];
}

/**
 * What the site would bring with another version of one of its packages. The site's packages are
 * solved as if they were installed add-ons, so each stays where it can and moves where the feeds say so.
 */
export function upgradePlatform(
  situation: Situation,
  target: Target,
  throwIfCancelled: () => void,
): UpgradedPlatform {
  const known = (each: Target): Release =>
    situation.offered(each.key).find(({ version }) => compareVersions(version, each.version) === 0) ?? {
      ...each,
      dependencies: [],
      manifest: bareManifest(each.id, each.version.text),
    };
  const today = [...situation.site].map(([key, { version, item }]) => {
    const release = known(key === target.key ? target : { id: item?.id ?? key, key, version });
    if (key === target.key) return release;
    const dependencies = release.dependencies.filter((dependency) => {
      const present = situation.site.get(dependency.key);
      return present && satisfies(present.version, dependency.range);
    });
    return { ...release, dependencies };
  });

  const doubts: Demand[] = [];
  const setAside = new Set<string>();
  const withoutDoubts = (release: Release): Release => ({
    ...release,
    dependencies: release.dependencies.filter(
      ({ key, range }) => !setAside.has(`${release.key} ${key} ${normalizeRange(range)}`),
    ),
  });
  for (;;) {
    const resolution = resolve(
      {
        requests: [{ id: target.id, key: target.key, range: exactly(target.version) }],
        offered: (key) => situation.offered(key).map(withoutDoubts),
        installed: new Map(today.map((release) => [release.key, withoutDoubts(release)])),
        kept: new Set(situation.site.keys()),
        site: new Map(),
        prerelease: situation.prerelease,
        strategy: 'lowest',
      },
      throwIfCancelled,
    );
    if ('releases' in resolution) {
      const { releases } = resolution;
      return { site: siteWith(releases, situation), releases, doubts };
    }
    // Without dependencies the site's packages always solve, so a proof has one to set aside.
    const needs = resolution.demands.filter((demand) => demand.by === 'package');
    const doubt = needs.find(({ obstacle }) => obstacle) ?? needs.at(-1);
    if (!doubt) throw new Error('The site contradicts itself.');
    doubts.push(doubt);
    setAside.add(`${keyOf(doubt.dependent)} ${keyOf(doubt.id)} ${doubt.range}`);
  }
}

/** No manifest names an assembly. One follows the package of its family whose version it shares today. */
function siteWith(releases: Map<string, Release>, { site, installed }: Situation): Situation['site'] {
  const lineOf = (key: string, { numbers }: Version): string => `${key.split('.')[0]} ${numbers.slice(0, 3)}`;
  const moves = new Map<string, Version>();
  const upgraded = new Map(site);
  for (const [key, { version }] of releases) {
    const before = site.get(key);
    if (installed.has(key) || (before && compareVersions(before.version, version) === 0)) continue;
    upgraded.set(key, { version });
    if (before && !moves.has(lineOf(key, before.version))) moves.set(lineOf(key, before.version), version);
  }
  for (const [key, own] of site) {
    const version = moves.get(lineOf(key, own.version));
    if (version && own.item?.kind === 'assembly' && upgraded.get(key) === own) upgraded.set(key, { version });
  }
  return upgraded;
}
