import { join } from 'node:path';
import { keyOf } from '#shared/addons/package.ts';
import { compareVersions, knownVersion, type Version } from '#shared/addons/version.ts';
import { type Release, releaseOf } from '../packages/release.ts';
import type { PackageFile, ScannedFeed } from './scan.ts';

export interface OfferedRelease extends Release {
  file: PackageFile;
}

/** Every package on offer, for one framework. Of two copies of a version, the earlier one counts. */
export class Catalog {
  /** The feeds and files that could not be read, each as "path: cause". */
  readonly unreadable: string[];
  readonly feeds: ScannedFeed[];
  readonly #files: Map<string, PackageFile[]>;
  readonly #releases = new Map<string, OfferedRelease[]>();
  readonly #framework: string;

  constructor(looseFiles: PackageFile[], feeds: ScannedFeed[], framework: string) {
    const files = [...looseFiles, ...feeds.flatMap(({ packages }) => packages)];
    this.#files = Map.groupBy(files, ({ manifest }) => keyOf(manifest.id));
    this.#framework = framework;
    this.feeds = feeds;
    this.unreadable = feeds.flatMap(
      ({ feed }) =>
        feed.problem ?? feed.skipped.map(({ file, cause }) => `${join(feed.folder, file)}: ${cause}`),
    );
  }

  get keys(): string[] {
    return [...this.#files.keys()];
  }

  /** The same feeds, with these copies before all others. */
  preferring(files: PackageFile[]): Catalog {
    return new Catalog(files, this.feeds, this.#framework);
  }

  copiesOf(key: string, version: Version): PackageFile[] {
    return (this.#files.get(key) ?? []).filter(
      ({ manifest }) => compareVersions(knownVersion(manifest.version), version) === 0,
    );
  }

  releaseAt(key: string, version: Version): OfferedRelease | undefined {
    return this.releasesOf(key).find((release) => compareVersions(release.version, version) === 0);
  }

  /** Lowest first. */
  releasesOf(key: string): OfferedRelease[] {
    let releases = this.#releases.get(key);
    if (!releases) {
      releases = (this.#files.get(key) ?? [])
        .map((file) => ({ ...releaseOf(file.manifest, this.#framework), file }))
        .sort((a, b) => compareVersions(a.version, b.version))
        .filter(({ version }, index, sorted) => {
          const previous = sorted[index - 1];
          return !previous || compareVersions(previous.version, version) !== 0;
        });
      this.#releases.set(key, releases);
    }
    return releases;
  }
}
