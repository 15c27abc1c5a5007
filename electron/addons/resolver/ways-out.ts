import { keyOf } from '#shared/addons/package.ts';
import type { Demand, WayOut } from '#shared/addons/plan.ts';
import { ANY_VERSION, exactly, knownRange, satisfies } from '#shared/addons/range.ts';
import { compareVersions, isPrerelease } from '#shared/addons/version.ts';
import { hasTag, Tags } from '../packages/manifest.ts';
import { type Dependency, dependentsAmong, type Release, reachableFrom } from '../packages/release.ts';
import { attempt } from './attempt.ts';
import type { Situation } from './candidates.ts';
import { upgradePlatform } from './platform.ts';
import { formatRequest } from './request.ts';

/** Of each kind of way out, so that a huge refusal does not take a huge number of solves. */
const MAX_TRIED = 8;
const MAX_OFFERED = 3;

interface Search {
  situation: Situation;
  /** The proof of the refusal. A change to anything else cannot help. */
  demands: Demand[];
  throwIfCancelled(): void;
}

/** The changes after which a refused request does solve, the mildest first. Each has been solved. */
export function findWaysOut(situation: Situation, demands: Demand[], throwIfCancelled: () => void): WayOut[] {
  const search = { situation, demands, throwIfCancelled };
  const ways: WayOut[] = [];
  for (const find of [otherVersions, prereleases, downgrades, omissions, removals, siteUpgrades]) {
    if (ways.length < MAX_OFFERED) ways.push(...find(search));
  }
  return ways.slice(0, MAX_OFFERED);
}

function otherVersions(search: Search): WayOut[] {
  const { requests, installed } = search.situation;
  const blamed = blamedFor('request', search);
  const choicesFor = (keys: string[]): WayOut[] => {
    const found = newestThatFit(keys, search);
    // What is installed already is no way to get anything.
    if (!found || requests.every(({ key }) => found.solution.get(key) === installed.get(key))) return [];
    const choices = found.releases
      .filter((release) => requests.some((each) => each.key === release.key && !isMetBy(release, each)))
      .map(({ id, version }) => ({ id, version: version.text }));
    return [{ kind: 'versions', choices, ...retryOf(found.situation) }];
  };
  const single = blamed.flatMap((key) => choicesFor([key]));
  if (single.length > 0 || requests.length === 1) return single;
  return choicesFor(requests.map(({ key }) => key));
}

function prereleases({ situation, throwIfCancelled }: Search): WayOut[] {
  const changed = { ...situation, prerelease: true };
  return !situation.prerelease && attempt(changed, throwIfCancelled)
    ? [{ kind: 'prerelease', ...retryOf(changed) }]
    : [];
}

function downgrades(search: Search): WayOut[] {
  return blamedFor('installed', search).flatMap((key): WayOut[] => {
    const found = newestThatFit([key], search);
    const [release] = found?.releases ?? [];
    if (!found || !release) return [];
    return [
      { kind: 'downgrade', id: release.id, version: release.version.text, ...retryOf(found.situation) },
    ];
  });
}

function omissions(search: Search): WayOut[] {
  const { situation, throwIfCancelled } = search;
  return blamedFor('request', search).flatMap((key): WayOut[] => {
    const id = situation.requests.find((request) => request.key === key)?.id ?? key;
    const changed = { ...situation, requests: situation.requests.filter((request) => request.key !== key) };
    return changed.requests.length > 0 && attempt(changed, throwIfCancelled)
      ? [{ kind: 'omit', id, ...retryOf(changed) }]
      : [];
  });
}

function removals(search: Search): WayOut[] {
  const { situation, throwIfCancelled } = search;
  const needed = dependentsAmong(situation.installed.values());
  return blamedFor('installed', search).flatMap((key): WayOut[] => {
    const release = situation.installed.get(key);
    if (!release || needed.has(key) || hasTag(release.manifest, Tags.systemModule)) return [];
    const kept = new Set([...situation.kept].filter((each) => each !== key));
    const staying = reachableFrom(kept, situation.installed);
    const installed = new Map([...situation.installed].filter(([each]) => staying.has(each)));
    return attempt({ ...situation, kept, installed }, throwIfCancelled)
      ? [{ kind: 'remove', id: release.id, ...retryOf(situation) }]
      : [];
  });
}

/** The lowest version in the feeds, of something that the site has, with which everything fits. */
function siteUpgrades({ situation, demands, throwIfCancelled }: Search): WayOut[] {
  const versions = demands.flatMap(({ id, range, obstacle, by }) => {
    const own = situation.site.get(keyOf(id))?.version;
    if (!own || !obstacle || by !== 'package') return [];
    const wanted = knownRange(range);
    return situation
      .offered(keyOf(id))
      .filter(({ version }) => !isPrerelease(version) && satisfies(version, wanted))
      .filter(({ version }) => compareVersions(version, own) > 0);
  });
  const lowestFirst = [...new Set(versions)].sort((a, b) => compareVersions(a.version, b.version));
  for (const release of lowestFirst.slice(0, MAX_TRIED)) {
    const { site, doubts } = upgradePlatform(situation, release, throwIfCancelled);
    if (doubts.length === 0 && attempt({ ...situation, site }, throwIfCancelled))
      return [{ kind: 'upgrade', id: release.id, version: release.version.text, ...retryOf(situation) }];
  }
  return [];
}

/** Lets some packages have any version, and then pins them to what they got and solves once more. */
function newestThatFit(keys: string[], { situation, throwIfCancelled }: Search) {
  const others = situation.requests.filter(({ key }) => !keys.includes(key));
  const free = [...new Set(keys)].map((key) => ({ id: key, key, range: ANY_VERSION }));
  const loose = attempt({ ...situation, requests: [...others, ...free] }, throwIfCancelled);
  const releases = free.flatMap(({ key }) => loose?.get(key) ?? []);
  if (releases.length < free.length) return null;
  const pins = releases.map(({ id, key, version }) => ({ id, key, range: exactly(version) }));
  const pinned = { ...situation, requests: [...others, ...pins] };
  const solution = attempt(pinned, throwIfCancelled);
  return solution && { releases, solution, situation: pinned };
}

function blamedFor(by: 'request' | 'installed', { demands }: Search): string[] {
  const keys = demands.filter((demand) => demand.by === by).map(({ id }) => keyOf(id));
  return [...new Set(keys)].slice(0, MAX_TRIED);
}

function isMetBy({ version }: Release, { range }: Dependency): boolean {
  return satisfies(version, range);
}

function retryOf({ requests, prerelease }: Situation): Pick<WayOut, 'packages' | 'prerelease'> {
  return { packages: requests.map(formatRequest), prerelease };
}
