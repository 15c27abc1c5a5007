import { ABSENT, type Incompatibility, isSubset, type States, type Variable } from './incompatibility.ts';

interface Assignment<Fact> {
  variable: Variable;
  /** What is left to the package after this assignment. */
  states: States;
  /** What forced it; null for a decision. */
  cause: Incompatibility<Fact> | null;
  /** The number of decisions up to and including it. */
  level: number;
  position: number;
}

/** The decisions made so far and what follows from them, in an order that can be undone. */
export class PartialSolution<Fact> {
  readonly #trail: Assignment<Fact>[] = [];
  readonly #histories = new Map<Variable, Assignment<Fact>[]>();
  /** Packages that have to be installed, and whose version is not decided. */
  readonly #open = new Set<Variable>();

  statesOf(variable: Variable): States {
    return this.#histories.get(variable)?.at(-1)?.states ?? variable.all;
  }

  decide(variable: Variable, state: States): void {
    this.#assign(variable, state, null);
  }

  exclude(variable: Variable, states: States, cause: Incompatibility<Fact>): void {
    this.#assign(variable, this.statesOf(variable) & ~states, cause);
  }

  backtrackTo(level: number): void {
    for (let last = this.#trail.at(-1); last && last.level > level; last = this.#trail.at(-1)) {
      this.#trail.pop();
      this.#histories.get(last.variable)?.pop();
      this.#updateOpen(last.variable);
    }
  }

  /** The earliest assignment from which on a term holds. */
  satisfierOf(variable: Variable, term: States): Assignment<Fact> {
    const satisfier = this.#histories.get(variable)?.find(({ states }) => isSubset(states, term));
    if (!satisfier) throw new Error('The term does not hold.');
    return satisfier;
  }

  nextUndecided(): Variable | undefined {
    let next: Variable | undefined;
    for (const variable of this.#open) if (!next || variable.turn < next.turn) next = variable;
    return next;
  }

  decisions(): Map<Variable, States> {
    return new Map(
      this.#trail.filter(({ cause }) => !cause).map(({ variable, states }) => [variable, states]),
    );
  }

  #assign(variable: Variable, states: States, cause: Incompatibility<Fact> | null): void {
    const level = (this.#trail.at(-1)?.level ?? 0) + (cause ? 0 : 1);
    const assignment = { variable, states, cause, level, position: this.#trail.length };
    this.#trail.push(assignment);
    const history = this.#histories.get(variable) ?? [];
    history.push(assignment);
    this.#histories.set(variable, history);
    this.#updateOpen(variable);
  }

  #updateOpen(variable: Variable): void {
    const last = this.#histories.get(variable)?.at(-1);
    if (last?.cause && !(last.states & ABSENT)) this.#open.add(variable);
    else this.#open.delete(variable);
  }
}
