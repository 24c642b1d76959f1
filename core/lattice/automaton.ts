import { InputError } from '../errors.ts';
import { stronglyConnected } from '../forest/components.ts';
import type { Arc, Lattice } from './lattice.ts';

export type EmptyArc = Pick<Arc, 'from' | 'to' | 'logProb'>;

/** An automaton on its way to being a lattice. It starts at state 0, but may have dead states and any order. */
export interface Automaton extends Lattice {
  readonly empties: readonly EmptyArc[];
  /** What the user calls each state. */
  readonly numbers?: readonly number[];
}

/** Bounds the work of a step whose result can be far larger than its input. */
export class Budget {
  private left = 5_000_000;

  spend(steps: number): void {
    this.left -= steps;
    if (this.left < 0) throw new InputError('this automaton is too large once its choices are spelled out');
  }
}

export function bySource<Edge extends { readonly from: number }>(
  states: number,
  edges: readonly Edge[],
): Edge[][] {
  const leaving = Array.from({ length: states }, (): Edge[] => []);
  for (const edge of edges) leaving[edge.from].push(edge);
  return leaving;
}

/** The states that the roots lead to. Each comes before all that it leads to, but for cycles. */
function reachable(states: number, roots: readonly number[], edges: readonly EmptyArc[]): number[] {
  const leaving = bySource(states, edges);
  const successors = (state: number): number[] => leaving[state].map(({ to }) => to).reverse();
  return stronglyConnected(states, roots, successors).order.toReversed();
}

/** Only the given states, numbered in the given order. */
function restrict({ states, arcs, empties, finals, numbers }: Automaton, kept: readonly number[]): Automaton {
  const index = new Int32Array(states).fill(-1);
  kept.forEach((state, at) => (index[state] = at));
  const move = <Edge extends EmptyArc>(edges: readonly Edge[]): Edge[] =>
    edges
      .map((edge) => ({ ...edge, from: index[edge.from], to: index[edge.to] }))
      .filter(({ from, to }) => from >= 0 && to >= 0)
      .sort((a, b) => a.from - b.from);
  return {
    states: kept.length,
    arcs: move(arcs),
    empties: move(empties),
    finals: finals
      .map(({ state, logProb }) => ({ state: index[state], logProb }))
      .filter(({ state }) => state >= 0)
      .sort((a, b) => a.state - b.state),
    numbers: numbers && kept.map((state) => numbers[state]),
  };
}

/** Drops what lies on no path of some probability from the start to a final state, and sorts the states along the arcs. */
export function trim(automaton: Automaton): Automaton {
  const possible = ({ logProb }: { logProb: number }): boolean => logProb > -Infinity;
  const arcs = automaton.arcs.filter(possible);
  const empties = automaton.empties.filter(possible);
  const finals = automaton.finals.filter(possible);
  const edges = [...arcs, ...empties];
  const backward = edges.map(({ from, to, logProb }) => ({ from: to, to: from, logProb }));
  const ends = finals.map(({ state }) => state);
  const live = new Set(reachable(automaton.states, ends, backward));
  if (!live.has(0))
    throw new InputError('this automaton accepts nothing: no path leads from its start to a final state');
  const kept = reachable(automaton.states, [0], edges).filter((state) => live.has(state));
  return restrict({ ...automaton, arcs, empties, finals }, kept);
}

/** A trimmed automaton with its states in the user's order, unless that would make an arc look like a cycle. */
export function inUsersOrder(automaton: Automaton): Automaton {
  const { numbers, arcs } = automaton;
  if (!numbers) return automaton;
  const rank = (state: number): number => (state === 0 ? -1 : numbers[state]);
  const cyclic = arcs.some(({ from, to }) => to <= from);
  if (!cyclic && arcs.some(({ from, to }) => rank(to) <= rank(from))) return automaton;
  return restrict(
    automaton,
    [...numbers.keys()].sort((a, b) => rank(a) - rank(b)),
  );
}
