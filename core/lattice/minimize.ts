import { type Automaton, bySource } from './automaton.ts';
import type { Arc } from './lattice.ts';

/** A state's arcs between classes. A word that goes where the wildcard that excepts it goes is left to the wildcard. */
function arcsBetween(classes: Int32Array, leaving: readonly Arc[]): Arc[] {
  const arcs = leaving.map((arc) => ({ ...arc, from: classes[arc.from], to: classes[arc.to] }));
  const wildcard = arcs.find(({ except }) => except);
  if (!wildcard) return arcs;
  const named = arcs.filter(({ to }) => to !== wildcard.to);
  const except = named.map(({ word }) => word!);
  const { from, to, logProb } = wildcard;
  return [...named, { from, to, word: null, ...(except.length > 0 && { except }), logProb }];
}

/**
 * Merges states with the same future, by refining a partition (Moore 1956). A round looks only at states with an
 * arc to one that just changed class. The result is minimal if the automaton is trimmed and deterministic; any other
 * keeps the weight of each sentence.
 */
export function minimize({ states, arcs, finals }: Automaton): Automaton {
  const leaving = bySource(states, arcs);
  const entering = bySource(
    states,
    arcs.map(({ from, to }) => ({ from: to, to: from })),
  );
  const ending = new Map(finals.map(({ state, logProb }) => [state, logProb]));
  const classes = new Int32Array(states);
  const sizes = [states];

  function signature(state: number): string {
    const ways = arcsBetween(classes, leaving[state]).map(({ to, word, logProb }) =>
      JSON.stringify([to, word, logProb]),
    );
    return `${ending.get(state)}${ways.sort().join()}`;
  }

  for (let unsettled = new Set(classes.keys()); unsettled.size > 0;) {
    const leavers = [...Map.groupBy(unsettled, (state) => classes[state])].flatMap(([old, members]) => {
      const groups = [...Map.groupBy(members, signature).values()].sort((a, b) => b.length - a.length);
      return members.length === sizes[old] ? groups.slice(1) : groups;
    });
    unsettled = new Set();
    for (const group of leavers) {
      sizes[classes[group[0]]] -= group.length;
      for (const state of group) {
        classes[state] = sizes.length;
        for (const { to } of entering[state]) unsettled.add(to);
      }
      sizes.push(group.length);
    }
  }

  const members = [...Map.groupBy(classes.keys(), (state) => classes[state]).values()];
  members.forEach((group, index) => group.forEach((state) => (classes[state] = index)));
  return {
    states: members.length,
    arcs: members.flatMap(([first]) => arcsBetween(classes, leaving[first])),
    empties: [],
    finals: members.flatMap(([first], state) =>
      ending.has(first) ? { state, logProb: ending.get(first)! } : [],
    ),
  };
}
