import type { Missing, Obstacle } from '#shared/addons/plan.ts';
import { normalizeRange, satisfies } from '#shared/addons/range.ts';
import type { Dependency, Release } from '../packages/release.ts';
import { Candidates, type Situation } from './candidates.ts';
import { closestReleases } from './closest.ts';

/** A proof stops at the first thing that is lacking. This lists them all, so that one trip fetches them. */
export function findMissing(situation: Situation): Missing[] {
  const closest = closestReleases(situation);
  const missing = new Map<string, Missing>();
  const neededBy = new Map<Release, Release | null>();

  function chainTo(last: Release | null): string[] {
    const chain: string[] = [];
    for (let link = last; link; link = neededBy.get(link) ?? null)
      chain.push(`${link.id} ${link.version.text}`);
    return chain.reverse();
  }

  function follow(dependency: Dependency, dependent: Release | null): void {
    const release = closest(dependency);
    if (release) {
      if (!neededBy.has(release)) neededBy.set(release, dependent);
      return;
    }
    const obstacle = obstacleTo(dependency, situation);
    const range = normalizeRange(dependency.range);
    const name = obstacle?.kind === 'site' ? dependency.key : `${dependency.key} ${range}`;
    if (obstacle && !missing.has(name))
      missing.set(name, { id: dependency.id, range, chain: chainTo(dependent), obstacle });
  }

  for (const request of situation.requests) follow(request, null);
  for (const release of neededBy.keys()) for (const each of release.dependencies) follow(each, release);
  return [...missing.values()];
}

function obstacleTo({ key, range }: Dependency, situation: Situation): Obstacle | null {
  const own = situation.site.get(key)?.version;
  if (!own) return new Candidates(key, situation).obstacleTo(range);
  return satisfies(own, range) ? null : { kind: 'site', version: own.text };
}
