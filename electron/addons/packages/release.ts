import { keyOf } from '#shared/addons/package.ts';
import { knownRange, type VersionRange } from '#shared/addons/range.ts';
import { knownVersion, type Version } from '#shared/addons/version.ts';
import { nearest } from './framework.ts';
import type { Manifest } from './manifest.ts';

export interface Dependency {
  id: string;
  key: string;
  range: VersionRange;
}

/** One version of a package, with the dependencies that it has on one framework. */
export interface Release {
  id: string;
  key: string;
  version: Version;
  dependencies: Dependency[];
  manifest: Manifest;
}

export function releaseOf(manifest: Manifest, framework: string): Release {
  const dependencies = nearest(manifest.groups, framework)?.dependencies ?? [];
  return {
    id: manifest.id,
    key: keyOf(manifest.id),
    version: knownVersion(manifest.version),
    dependencies: dependencies.map(({ id, range }) => ({ id, key: keyOf(id), range: knownRange(range) })),
    manifest,
  };
}

/** For each package's key, the ids of the releases that need it. */
export function dependentsAmong(releases: Iterable<Release>): Map<string, string[]> {
  const dependents = new Map<string, string[]>();
  for (const { id, dependencies } of releases) {
    for (const key of new Set(dependencies.map((each) => each.key))) {
      const ids = dependents.get(key) ?? [];
      ids.push(id);
      dependents.set(key, ids);
    }
  }
  return dependents;
}

/** The keys of the given packages and of all that they need, directly or not. */
export function reachableFrom(keys: Iterable<string>, releases: ReadonlyMap<string, Release>): Set<string> {
  const reached = new Set(keys);
  // A set's iterator also visits what is added on the way.
  for (const key of reached) {
    for (const dependency of releases.get(key)?.dependencies ?? []) reached.add(dependency.key);
  }
  return reached;
}
