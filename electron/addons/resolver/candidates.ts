import type { Obstacle, Strategy } from '#shared/addons/plan.ts';
import { byBestMatch, satisfies, type VersionRange } from '#shared/addons/range.ts';
import type { SitePackage } from '#shared/addons/site.ts';
import { compareVersions, isPrerelease, type Version } from '#shared/addons/version.ts';
import type { Dependency, Release } from '../packages/release.ts';
import { ABSENT, type States, stateOfVersion, type Variable } from './incompatibility.ts';

/** Everything that a resolution depends on. Maps are by package key. */
export interface Situation {
  requests: Dependency[];
  /** Lowest first. */
  offered(key: string): Release[];
  installed: ReadonlyMap<string, Release>;
  /** The installed packages that are wanted for their own sake. The others stay while they are needed. */
  kept: ReadonlySet<string>;
  /** What the site brings. It is fixed. */
  site: ReadonlyMap<string, { version: Version; item?: SitePackage }>;
  prerelease: boolean;
  strategy: Strategy;
}

/** The versions that one package may get, best first. */
export class Candidates implements Variable {
  readonly releases: Release[];
  readonly all: States;
  readonly turn: number;
  readonly #offered: Release[];

  constructor(key: string, situation: Situation) {
    const installed = situation.installed.get(key);
    const request = situation.requests.find((each) => each.key === key);
    this.#offered = situation.offered(key);

    const others = this.#offered.filter(
      ({ version }) =>
        (situation.prerelease || !isPrerelease(version)) &&
        (!installed || compareVersions(version, installed.version) !== 0),
    );
    const order = request ? requestOrder(request.range) : dependencyOrder(situation.strategy, installed);
    this.releases = [...others, ...(installed ? [installed] : [])].sort((a, b) =>
      order(a.version, b.version),
    );
    this.all = stateOfVersion(this.releases.length) - 1n;
    this.turn = request
      ? situation.requests.indexOf(request)
      : situation.requests.length + (installed ? 0 : 1);
  }

  releaseIn(state: States): Release {
    const release = this.releases[state.toString(2).length - 2];
    if (!release || state === ABSENT) throw new Error('The state is not a version.');
    return release;
  }

  within(range: VersionRange): States {
    return this.releases.reduce(
      (states, { version }, index) => (satisfies(version, range) ? states | stateOfVersion(index) : states),
      0n,
    );
  }

  /** Why nothing lies within a range. */
  obstacleTo(range: VersionRange): Obstacle {
    const hidden = this.#offered.find(({ version }) => satisfies(version, range));
    if (hidden) return { kind: 'prerelease', version: hidden.version.text };
    const versions = versionTexts([...this.#offered, ...this.releases]);
    return versions.length > 0 ? { kind: 'versions', versions } : { kind: 'missing' };
  }
}

/** Lowest first, each once. */
export function versionTexts(releases: Release[]): string[] {
  const versions = releases.map(({ version }) => version).sort(compareVersions);
  return [...new Set(versions.map(({ text }) => text))];
}

type Order = (a: Version, b: Version) => number;

const highestFirst: Order = (a, b) => compareVersions(b, a);

function requestOrder(range: VersionRange): Order {
  return range.float ? byBestMatch(range) : highestFirst;
}

/** The installed version, then later ones as the strategy says, then the nearest earlier one. */
function dependencyOrder(strategy: Strategy, installed: Release | undefined): Order {
  const byStrategy = strategy === 'lowest' ? compareVersions : highestFirst;
  if (!installed) return byStrategy;
  const rankOf = (version: Version): number => {
    const order = compareVersions(version, installed.version);
    return order < 0 ? 2 : Math.sign(order);
  };
  return (a, b) => rankOf(a) - rankOf(b) || (rankOf(a) === 2 ? highestFirst : byStrategy)(a, b);
}
