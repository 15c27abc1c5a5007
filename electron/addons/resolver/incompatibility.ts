/**
 * The states that a package may end up in, one bit each. Bit 0 is "not installed", and the others
 * are its versions, best first. Feeds are finite, so no arithmetic on ranges is needed.
 */
export type States = bigint;

export const ABSENT: States = 1n;

export function stateOfVersion(index: number): States {
  return 2n << BigInt(index);
}

export function isSubset(states: States, of: States): boolean {
  return (states & ~of) === 0n;
}

/** A package as the solver sees it. */
export interface Variable {
  readonly all: States;
  /** Packages with a lower turn are decided first, and so get their preferred version. */
  readonly turn: number;
}

/** Terms that cannot all hold. A term holds when its package ends up in one of its states. */
export interface Incompatibility<Fact> {
  terms: Map<Variable, States>;
  /** A given fact, or the two incompatibilities that it follows from. */
  cause: { fact: Fact } | { from: [Incompatibility<Fact>, Incompatibility<Fact>] };
}

type Term = [Variable, States];

export function given<Fact>(fact: Fact, ...terms: Term[]): Incompatibility<Fact> {
  return { terms: conjoin(terms), cause: { fact } };
}

/** What two incompatibilities imply together: for `pivot` either term will do, for the rest both hold. */
export function derive<Fact>(
  a: Incompatibility<Fact>,
  b: Incompatibility<Fact>,
  pivot: Variable,
): Incompatibility<Fact> {
  const others = [...a.terms, ...b.terms].filter(([variable]) => variable !== pivot);
  const either = (a.terms.get(pivot) ?? 0n) | (b.terms.get(pivot) ?? 0n);
  return { terms: conjoin([...others, [pivot, either]]), cause: { from: [a, b] } };
}

/** One term per package, without those that always hold. */
function conjoin(terms: Term[]): Map<Variable, States> {
  const joined = new Map<Variable, States>();
  for (const [variable, states] of terms) {
    const narrowed = states & (joined.get(variable) ?? variable.all);
    if (narrowed !== variable.all) joined.set(variable, narrowed);
  }
  return joined;
}

/** The given facts that an incompatibility rests on, and no bystanders. */
export function factsBehind<Fact>(conclusion: Incompatibility<Fact>): Fact[] {
  const facts: Fact[] = [];
  const proof = new Set([conclusion]);
  for (const { cause } of proof) {
    if ('fact' in cause) facts.push(cause.fact);
    else for (const premise of cause.from) proof.add(premise);
  }
  return facts;
}
