import { satisfies } from '#shared/addons/range.ts';
import type { Dependency, Release } from '../packages/release.ts';
import { Candidates, type Situation } from './candidates.ts';

/** How far a version is from being installable. A package can be fetched; the site cannot be changed. */
const Distance = { none: 0, lacksPackage: 1, lacksSite: 2 };

/**
 * For requests without a solution: answers with the version that comes closest to meeting a dependency.
 * It looks at what each version needs, however deep, and not at whether the versions go together.
 */
export function closestReleases(situation: Situation): (dependency: Dependency) => Release | undefined {
  const byKey = new Map<string, Release[]>();
  function within({ key, range }: Dependency): Release[] {
    if (situation.site.has(key)) return [];
    const releases = byKey.get(key) ?? new Candidates(key, situation).releases;
    byKey.set(key, releases);
    return releases.filter(({ version }) => satisfies(version, range));
  }

  const distances = new Map(situation.requests.flatMap(within).map((release) => [release, Distance.none]));
  const dependents = new Map<string, Set<Release>>();
  for (const release of distances.keys()) {
    for (const dependency of release.dependencies) {
      dependents.set(dependency.key, (dependents.get(dependency.key) ?? new Set<Release>()).add(release));
      for (const next of within(dependency)) distances.set(next, Distance.none);
    }
  }

  const distanceOf = (release: Release): number => distances.get(release) ?? Distance.none;
  const closest = (dependency: Dependency): Release | undefined =>
    within(dependency).sort((a, b) => distanceOf(a) - distanceOf(b))[0];
  function distanceTo(dependency: Dependency): number {
    const own = situation.site.get(dependency.key);
    if (own) return satisfies(own.version, dependency.range) ? Distance.none : Distance.lacksSite;
    const release = closest(dependency);
    return release ? distanceOf(release) : Distance.lacksPackage;
  }

  // Distances only grow, so this ends, also where packages need each other.
  const pending = new Set([...distances.keys()].reverse());
  for (const release of pending) {
    pending.delete(release);
    const distance = Math.max(Distance.none, ...release.dependencies.map(distanceTo));
    if (distance === distanceOf(release)) continue;
    distances.set(release, distance);
    for (const dependent of dependents.get(release.key) ?? []) pending.add(dependent);
  }
  return closest;
}
