import { InputError } from '../errors.ts';
import { stronglyConnected } from '../forest/components.ts';
import { type Automaton, Budget, bySource } from './automaton.ts';
import type { Arc } from './lattice.ts';

const EMPTY = Symbol('empty');
const FINAL = Symbol('final');

/** A way out of a state. Being final is one, so that it is summed and handed on as arcs are. */
interface Exit {
  readonly label: Arc['word'] | typeof EMPTY | typeof FINAL;
  readonly to: number;
  readonly logProb: number;
}

function keyOf(label: Exit['label'], to: number): string {
  return typeof label === 'string' ? `${to} ${label}` : `${to}:${String(label)}`;
}

function logAdd(a: number, b: number): number {
  return Math.max(a, b) + Math.log1p(Math.exp(-Math.abs(a - b)));
}

/**
 * Gives each state the arcs that it reaches by empty ones, with the weights of all ways summed, and joins parallel
 * arcs. Loops are closed by Gauss-Jordan elimination in the log semiring (Lehmann 1977), so no cost underflows.
 */
export function removeEmptyArcs(automaton: Automaton): Automaton {
  const { states, arcs, empties, finals } = automaton;
  const exits = Array.from({ length: states }, () => new Map<string, Exit>());
  const budget = new Budget();

  function add(from: number, label: Exit['label'], to: number, logProb: number): void {
    const key = keyOf(label, to);
    const old = exits[from].get(key);
    exits[from].set(key, { label, to, logProb: old ? logAdd(old.logProb, logProb) : logProb });
  }

  function takeEmpty(from: number, to: number): number | undefined {
    const key = keyOf(EMPTY, to);
    const exit = exits[from].get(key);
    exits[from].delete(key);
    return exit?.logProb;
  }

  function bypass(from: number, via: number): void {
    budget.spend(1);
    const weight = takeEmpty(from, via);
    if (weight === undefined) return;
    budget.spend(exits[via].size);
    for (const { label, to, logProb } of exits[via].values()) add(from, label, to, weight + logProb);
  }

  function closeSelfLoop(state: number): void {
    const weight = takeEmpty(state, state);
    if (weight === undefined) return;
    if (weight > -1e-12) {
      throw new InputError(
        'a loop that reads no word has a probability of 1 or more, so the weights have no finite sum',
      );
    }
    const rounds = -Math.log(-Math.expm1(weight));
    for (const [key, exit] of exits[state])
      exits[state].set(key, { ...exit, logProb: exit.logProb + rounds });
  }

  for (const { from, word, to, logProb } of arcs) add(from, word, to, logProb);
  for (const { from, to, logProb } of empties) add(from, EMPTY, to, logProb);
  for (const { state, logProb } of finals) add(state, FINAL, 0, logProb);

  const next = bySource(states, empties).map((leaving) => leaving.map(({ to }) => to));
  const { order, loop } = stronglyConnected(states, exits.keys(), (state) => next[state]);
  const component = (state: number): number => (loop[state] < 0 ? state : loop[state]);
  for (const [head, members] of Map.groupBy(order, component)) {
    for (const from of members) for (const via of next[from]) if (component(via) !== head) bypass(from, via);
    for (const via of members) {
      closeSelfLoop(via);
      for (const from of members) if (from !== via) bypass(from, via);
    }
  }

  const all = exits.flatMap((own, from) => [...own.values()].map((exit) => ({ from, ...exit })));
  return {
    ...automaton,
    arcs: all.flatMap(({ from, to, label: word, logProb }) =>
      typeof word === 'symbol' ? [] : { from, to, word, logProb },
    ),
    empties: [],
    finals: all.flatMap(({ from: state, label, logProb }) => (label === FINAL ? { state, logProb } : [])),
  };
}
