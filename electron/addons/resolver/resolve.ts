import type { Demand, Demander } from '#shared/addons/plan.ts';
import { atLeast, normalizeRange, satisfies } from '#shared/addons/range.ts';
import { CodedError } from '#shared/errors.ts';
import type { Dependency, Release } from '../packages/release.ts';
import { Candidates, type Situation, versionTexts } from './candidates.ts';
import { type Explanation, explain, type Fact } from './explain.ts';
import {
  given,
  type Incompatibility,
  type States,
  stateOfVersion,
  type Variable,
} from './incompatibility.ts';
import { solve } from './solver.ts';

/** A few seconds' work. Real feeds need a few thousand steps. */
const MAX_STEPS = 10_000_000;

export type Resolution = { releases: Map<string, Release> } | Explanation;

/** The versions of one package that have the very same dependency. One incompatibility covers them all. */
interface SharedDependency {
  releases: Release[];
  states: States;
}

interface KnownPackage {
  candidates: Candidates;
  /** The dependencies that the solver has not been told of yet. */
  unrevealed: Map<string, SharedDependency>;
}

/** Chooses one version of each package so that every range holds, or explains why that is impossible. */
export function resolve(
  situation: Situation,
  throwIfCancelled: () => void,
  maxSteps = MAX_STEPS,
): Resolution {
  const byKey = new Map<string, Candidates>();
  const packages = new Map<Variable, KnownPackage>();

  function candidatesOf(key: string): Candidates {
    let candidates = byKey.get(key);
    if (!candidates) {
      candidates = new Candidates(key, situation);
      byKey.set(key, candidates);
      packages.set(candidates, { candidates, unrevealed: groupDependencies(candidates) });
    }
    return candidates;
  }

  function lookUp(variable: Variable): KnownPackage {
    const entry = packages.get(variable);
    if (!entry) throw new Error('The solver made up a package.');
    return entry;
  }

  /** Rules out that `when` holds while the dependency is not met. */
  function demand(
    demander: Demander,
    { id, key, range }: Dependency,
    ...when: [Variable, States][]
  ): Incompatibility<Fact>[] {
    const wish = { ...demander, id, range: normalizeRange(range) };
    const fixed = situation.site.get(key)?.version;
    if (fixed) {
      const unmet: Demand = { ...wish, obstacle: { kind: 'site', version: fixed.text } };
      return satisfies(fixed, range) ? [] : [given({ demand: unmet, allowed: 0n }, ...when)];
    }
    const target = candidatesOf(key);
    const allowed = target.within(range);
    const obstacle = allowed ? null : target.obstacleTo(range);
    return [given({ demand: { ...wish, obstacle }, allowed }, ...when, [target, target.all & ~allowed])];
  }

  function reveal(variable: Variable, state: States): Incompatibility<Fact>[] {
    const { candidates, unrevealed } = lookUp(variable);
    const { id, dependencies } = candidates.releaseIn(state);
    return dependencies.flatMap((dependency) => {
      const group = unrevealed.get(nameOf(dependency));
      if (!group) return [];
      unrevealed.delete(nameOf(dependency));
      const demander = { by: 'package', dependent: id, versions: versionTexts(group.releases) } as const;
      return demand(demander, dependency, [variable, group.states]);
    });
  }

  let steps = 0;
  function tick(): void {
    if (steps++ % 1024 === 0) throwIfCancelled();
    if (steps > maxSteps) {
      throw new CodedError(
        'too-large',
        `Sitedeck gave up looking for versions that fit together, after ${maxSteps.toLocaleString('en')} steps. There may still be some: name exact versions, or use fewer feeds.`,
      );
    }
  }

  const named = new Set(situation.requests.map(({ key }) => key));
  const premises = [
    ...situation.requests.flatMap((request) => demand({ by: 'request' }, request)),
    ...[...situation.installed.values()]
      .filter(({ key }) => situation.kept.has(key) && !named.has(key))
      .flatMap(({ id, key, version }) =>
        demand({ by: 'installed', version: version.text }, { id, key, range: atLeast(version) }),
      ),
  ];
  const answer = solve({ premises, reveal, tick });
  if ('facts' in answer) return explain(answer.facts);

  const releases = [...answer.chosen].map(([variable, state]) =>
    lookUp(variable).candidates.releaseIn(state),
  );
  return { releases: new Map(releases.map((release) => [release.key, release])) };
}

function nameOf({ key, range }: Dependency): string {
  return `${key} ${normalizeRange(range)}`;
}

function groupDependencies({ releases }: Candidates): Map<string, SharedDependency> {
  const groups = new Map<string, SharedDependency>();
  for (const [index, release] of releases.entries()) {
    for (const dependency of release.dependencies) {
      const group = groups.get(nameOf(dependency)) ?? { releases: [], states: 0n };
      group.releases.push(release);
      group.states |= stateOfVersion(index);
      groups.set(nameOf(dependency), group);
    }
  }
  return groups;
}
