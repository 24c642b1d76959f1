import { InputError } from '../errors.ts';
import { type Automaton, Budget, bySource } from './automaton.ts';
import type { Arc } from './lattice.ts';

/** How many states determinizing may add. */
const MAX_NEW_STATES = 10_000;

export function isDeterministic({ states, arcs, empties }: Automaton): boolean {
  const hasNoChoice = (leaving: readonly Arc[]): boolean => {
    const words = new Set(leaving.map(({ word }) => word));
    return leaving.length <= 1 || (words.size === leaving.length && !words.has(null));
  };
  return empties.length === 0 && bySource(states, arcs).every(hasNoChoice);
}

/**
 * The subset construction (Rabin and Scott 1959), for a trimmed automaton without weights. A word that a state names also
 * follows that state's wildcards, and the one wildcard of the result excepts it.
 */
export function determinize(automaton: Automaton): Automaton {
  const leaving = bySource(automaton.states, automaton.arcs);
  const empties = bySource(automaton.states, automaton.empties);
  const accepting = new Set(automaton.finals.map(({ state }) => state));
  const budget = new Budget();
  const subsets: number[][] = [];
  const known = new Map<string, number>();
  const byLandings = new Map<string, number>();

  /** Passes over states that only hand on, so that the words of a long choice share one closure. */
  function landing(state: number): number {
    while (empties[state].length === 1 && leaving[state].length === 0 && !accepting.has(state)) {
      budget.spend(1);
      state = empties[state][0].to;
    }
    return state;
  }

  function stateAfter(taken: readonly { to: number }[]): number {
    const landings = new Set(taken.map(({ to }) => landing(to)));
    const key = [...landings].join();
    if (!byLandings.has(key)) byLandings.set(key, stateOf(landings));
    return byLandings.get(key)!;
  }

  function stateOf(landings: ReadonlySet<number>): number {
    const closure = new Set(landings);
    for (const state of closure) for (const { to } of empties[state]) closure.add(to);
    budget.spend(closure.size);
    const subset = [...closure].filter((state) => leaving[state].length > 0 || accepting.has(state));
    const key = subset.sort((a, b) => a - b).join();
    if (!known.has(key)) known.set(key, subsets.push(subset) - 1);
    if (subsets.length > automaton.states + MAX_NEW_STATES) {
      throw new InputError(
        `this automaton needs over ${MAX_NEW_STATES.toLocaleString('en')} more states to give each sentence one path; simplify it`,
      );
    }
    return known.get(key)!;
  }

  const arcs: Arc[] = [];
  stateAfter([{ to: 0 }]);
  for (const [from, subset] of subsets.entries()) {
    const choices = subset.flatMap((state) => leaving[state]);
    budget.spend(choices.length);
    const byWord = Map.groupBy(choices, ({ word }) => word);
    const wildcards = byWord.get(null) ?? [];
    const except = [...byWord.keys()].filter((word) => word !== null);
    for (const word of except) {
      arcs.push({ from, to: stateAfter([...byWord.get(word)!, ...wildcards]), word, logProb: 0 });
    }
    if (wildcards.length > 0) arcs.push({ from, to: stateAfter(wildcards), word: null, except, logProb: 0 });
  }
  const finals = subsets.flatMap((subset, state) =>
    subset.some((member) => accepting.has(member)) ? { state, logProb: 0 } : [],
  );
  return { states: subsets.length, arcs, empties: [], finals };
}
