export interface Arc {
  readonly from: number;
  readonly to: number;
  /** Null is the wildcard: any word of the grammar, but for those in `except`. */
  readonly word: string | null;
  readonly except?: readonly string[];
  readonly logProb: number;
}

/**
 * A finite automaton over words, as input to a parser. It may have weights and cycles, but no empty arcs.
 * Its start is state 0, and every state lies on a path from there to a final one. If it has no cycle, every arc
 * leads to a higher state.
 */
export interface Lattice {
  readonly states: number;
  readonly arcs: readonly Arc[];
  readonly finals: readonly { readonly state: number; readonly logProb: number }[];
}

/** A sentence is the simplest lattice. Its states are the positions between words. */
export function sentenceLattice(tokens: readonly string[]): Lattice {
  return {
    states: tokens.length + 1,
    arcs: tokens.map((word, from) => ({ from, to: from + 1, word, logProb: 0 })),
    finals: [{ state: tokens.length, logProb: 0 }],
  };
}

export function hasCycle({ arcs }: Lattice): boolean {
  return arcs.some(({ from, to }) => to <= from);
}

export function isWeightedLattice({ arcs, finals }: Lattice): boolean {
  return [arcs, finals].some((weighted) => weighted.some(({ logProb }) => logProb !== 0));
}
