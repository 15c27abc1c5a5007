import { keyOf } from '#shared/addons/package.ts';
import type { Demand } from '#shared/addons/plan.ts';
import { knownRange, satisfies } from '#shared/addons/range.ts';
import { knownVersion } from '#shared/addons/version.ts';
import type { States } from './incompatibility.ts';

/** A demand, with the versions that would meet it. */
export interface Fact {
  demand: Demand;
  allowed: States;
}

export interface Explanation {
  demands: Demand[];
  /** The packages on which the demands disagree. */
  contested: string[];
}

/** Puts the facts of a proof in reading order: each chain from its request down to where it ends. */
export function explain(facts: Fact[]): Explanation {
  const byDemander = Map.groupBy(facts, demanderOf);
  const ordered: Fact[] = [];
  const pending: Fact[] = [];
  const follow = (demander: string): void => {
    for (const fact of (byDemander.get(demander) ?? []).toSorted(inReadingOrder).reverse())
      pending.push(fact);
    byDemander.delete(demander);
  };

  // A map's iterator skips what has been deleted, so each chain is told once.
  for (const demanders of [['@request', '@installed'], byDemander.keys()]) {
    for (const demander of demanders) {
      follow(demander);
      for (let fact = pending.pop(); fact; fact = pending.pop()) {
        ordered.push(fact);
        follow(keyOf(fact.demand.id));
      }
    }
  }
  const demands = withoutUnwantedVersions(ordered.map(({ demand }) => demand));
  return { demands, contested: contestedIn(ordered) };
}

/** A fact covers all versions that share a dependency, but only those that someone wants are of interest. */
function withoutUnwantedVersions(demands: Demand[]): Demand[] {
  const byTarget = Map.groupBy(demands, ({ id }) => keyOf(id));
  return demands.map((demand) => {
    if (demand.by !== 'package') return demand;
    const ranges = (byTarget.get(keyOf(demand.dependent)) ?? []).map(({ range }) => knownRange(range));
    const wanted = demand.versions.filter((text) =>
      ranges.some((range) => satisfies(knownVersion(text), range)),
    );
    return wanted.length > 0 ? { ...demand, versions: wanted } : demand;
  });
}

function demanderOf({ demand }: Fact): string {
  return demand.by === 'package' ? keyOf(demand.dependent) : `@${demand.by}`;
}

function inReadingOrder({ demand: a }: Fact, { demand: b }: Fact): number {
  const textOf = (demand: Demand): string =>
    `${demand.by === 'package' ? demand.versions[0] : ''} ${demand.id}`;
  return textOf(a).localeCompare(textOf(b), 'en', { numeric: true });
}

function contestedIn(facts: Fact[]): string[] {
  const meetable = facts.filter(({ allowed }) => allowed !== 0n);
  return [...Map.groupBy(meetable, ({ demand }) => keyOf(demand.id)).values()].flatMap((onOnePackage) => {
    const demanders = [...Map.groupBy(onOnePackage, demanderOf).values()];
    // Demands by different versions of one package are alternatives. Requests all have to hold.
    const wishes = demanders.flatMap((own) =>
      own[0]?.demand.by === 'package'
        ? own.reduce((states, { allowed }) => states | allowed, 0n)
        : own.map(({ allowed }) => allowed),
    );
    const common = wishes.reduce((states, wish) => states & wish);
    return common === 0n ? onOnePackage.slice(0, 1).map(({ demand }) => demand.id) : [];
  });
}
