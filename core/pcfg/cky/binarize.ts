/** Joins a state with the symbol to its right, giving `target`. */
export interface Output {
  readonly left: number;
  readonly right: number;
  readonly target: number;
  readonly logProb: number;
}

/** A rule with two children or more. Its first child and its parent may be any state; the others are symbols. */
export interface LongRule {
  readonly parent: number;
  readonly children: readonly number[];
  readonly logProb: number;
}

/** A place between two children of a rule, known by what has been read or by what is still to come. */
interface Junction {
  /** The rules that pass through it. */
  rules: number;
  /** Every step leads to a junction of higher rank. */
  readonly rank: number;
  state: number | undefined;
  /** One symbol further from the rule's start, or from its end. */
  next: Map<number, Junction> | undefined;
}

/**
 * Cuts rules into binary steps through new states, numbered from `firstState` in the order of a path.
 *
 * Rules that begin alike share the states of their prefixes, as in a trie, and rules that end alike share those
 * of their suffixes. Each rule crosses from the one kind to the other where its suffix becomes the more shared,
 * and that step alone carries its probability. So each rule is still exactly one path, with far fewer states
 * than a trie has.
 */
export function binarize(
  rules: readonly LongRule[],
  firstState: number,
): { outputs: Output[]; states: number } {
  const junctions: Junction[] = [];
  /** The tries' roots: by first child, and by parent. */
  const tops = [new Map<number, Junction>(), new Map<number, Junction>()];
  const pass = (from: Map<number, Junction>, symbol: number, rank: number): Junction => {
    let junction = from.get(symbol);
    if (!junction) {
      junction = { rules: 0, rank, state: undefined, next: undefined };
      from.set(symbol, junction);
      junctions.push(junction);
    }
    junction.rules++;
    return junction;
  };
  const walk = (top: Junction, symbols: readonly number[], sign: number): Junction[] => {
    let last = top;
    return symbols.map(
      (symbol, depth) => (last = pass((last.next ??= new Map()), symbol, sign / (depth + 1))),
    );
  };
  // Entry n of each list is the place after child n + 2.
  const paths = rules.map(({ parent, children }) => ({
    prefixes: walk(pass(tops[0], children[0], 0), children.slice(1, -1), -1),
    suffixes: walk(pass(tops[1], parent, 0), children.slice(2).reverse(), 1).reverse(),
  }));

  const outputs: Output[] = [];
  let states = firstState;
  rules.forEach(({ parent, children, logProb }, index) => {
    const { prefixes, suffixes } = paths[index];
    let crossing = 0;
    while (crossing < prefixes.length && prefixes[crossing].rules > suffixes[crossing].rules) crossing++;
    let left = children[0];
    for (let at = 0; at <= prefixes.length; at++) {
      const junction = at < crossing ? prefixes[at] : suffixes.at(at);
      const isNew = junction !== undefined && junction.state === undefined;
      const target = junction ? (junction.state ??= states++) : parent;
      if (at >= crossing || isNew) {
        outputs.push({ left, right: children[at + 1], target, logProb: at === crossing ? logProb : 0 });
      }
      // A suffix that is already there has its way to the parent.
      if (at >= crossing && !isNew) break;
      left = target;
    }
  });

  const used = junctions.filter(({ state }) => state !== undefined).sort((a, b) => a.rank - b.rank);
  const renumbered = new Map(used.map(({ state }, index) => [state, firstState + index]));
  const byRank = (state: number): number => renumbered.get(state) ?? state;
  return {
    outputs: outputs.map((output) => ({
      ...output,
      left: byRank(output.left),
      target: byRank(output.target),
    })),
    states,
  };
}
