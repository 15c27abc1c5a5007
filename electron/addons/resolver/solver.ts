import {
  derive,
  factsBehind,
  type Incompatibility,
  isSubset,
  type States,
  type Variable,
} from './incompatibility.ts';
import { PartialSolution } from './partial-solution.ts';

interface Problem<Fact> {
  /** What has to hold from the start. */
  premises: Incompatibility<Fact>[];
  /** The dependencies of a version that is about to be tried, less those handed out before. */
  reveal(variable: Variable, state: States): Incompatibility<Fact>[];
  /** Called for each unit of work. It throws to end the search. */
  tick(): void;
}

/** A state for each package to install, or the facts that rule out every choice. */
type Answer<Fact> = { chosen: Map<Variable, States> } | { facts: Fact[] };

/**
 * Conflict-driven search, after the PubGrub algorithm: choose the best version left, work out what
 * follows, and turn each dead end into a new incompatibility, so that it is never entered again.
 */
export function solve<Fact>(problem: Problem<Fact>): Answer<Fact> {
  const solution = new PartialSolution<Fact>();
  const known = new Map<Variable, Incompatibility<Fact>[]>();

  function remember(incompatibility: Incompatibility<Fact>): void {
    for (const variable of incompatibility.terms.keys()) {
      const list = known.get(variable) ?? [];
      list.push(incompatibility);
      known.set(variable, list);
    }
  }

  /** The only term that is still open while all others hold, which therefore must not come true. */
  function lastOpenTerm({ terms }: Incompatibility<Fact>): [Variable, States] | 'violated' | null {
    problem.tick();
    let open: [Variable, States] | null = null;
    for (const [variable, term] of terms) {
      const states = solution.statesOf(variable);
      if (isSubset(states, term)) continue;
      if (open || (states & term) === 0n) return null;
      open = [variable, term];
    }
    return open ?? 'violated';
  }

  /** Traces a violation to its root cause, and goes back to where that could have been avoided. */
  function learnFrom(violated: Incompatibility<Fact>): Incompatibility<Fact> {
    for (let lesson = violated; ; ) {
      problem.tick();
      const [latest, previous] = [...lesson.terms]
        .map(([variable, term]) => solution.satisfierOf(variable, term))
        .sort((a, b) => b.position - a.position);
      if (!latest) return lesson;

      const level = previous?.level ?? 0;
      if (!latest.cause || level < latest.level) {
        solution.backtrackTo(level);
        if (lesson !== violated) remember(lesson);
        return lesson;
      }
      lesson = derive(lesson, latest.cause, latest.variable);
    }
  }

  /** Draws every conclusion. Answers with an incompatibility without terms if there is no solution. */
  function propagate(start: Incompatibility<Fact>[]): Incompatibility<Fact> | null {
    const pending = new Set(start);
    for (const incompatibility of pending) {
      pending.delete(incompatibility);
      const open = lastOpenTerm(incompatibility);
      if (open === 'violated') {
        const lesson = learnFrom(incompatibility);
        if (lesson.terms.size === 0) return lesson;
        pending.add(lesson);
      } else if (open) {
        solution.exclude(...open, incompatibility);
        for (const affected of known.get(open[0]) ?? []) pending.add(affected);
      }
    }
    return null;
  }

  problem.premises.forEach(remember);
  let failure = propagate(problem.premises);
  while (!failure) {
    const variable = solution.nextUndecided();
    if (!variable) return { chosen: solution.decisions() };

    const states = solution.statesOf(variable);
    const best = states & -states;
    const revealed = problem.reveal(variable, best);
    revealed.forEach(remember);
    // What was just revealed may rule the version out, which is cheaper to see before deciding.
    if (revealed.length === 0) solution.decide(variable, best);
    failure = propagate(revealed.length > 0 ? revealed : (known.get(variable) ?? []));
  }
  return { facts: factsBehind(failure) };
}
