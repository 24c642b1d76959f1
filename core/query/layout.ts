/** How a block lies in memory, and the order of a tree's leaves. */

/** The narrowest type that holds the column's numbers. */
export type Column = Uint8Array | Uint16Array | Int32Array;

/** The kinds of symbol: a phrase or tag, a word of the sentence, and a word that is no token. */
export const LABEL = 0;
export const TOKEN = 1;
export const SILENT = 2;

export interface Block {
  /** By symbol: its text, its kind, and how many rows have it. One text may be a symbol of each kind. */
  readonly strings: readonly string[];
  readonly kinds: Uint8Array;
  readonly counts: Column;
  /** By row: its symbol, the number of rows in its subtree, and how far back its parent is (0 for a root). */
  readonly symbols: Column;
  readonly sizes: Column;
  readonly ups: Column;
  /** By tree: its first row. The number of rows ends the list. */
  readonly roots: Int32Array;
  /** From `placeStarts[tree]`, and only where branches cross: the sentence positions of the tokens in preorder. */
  readonly places: Column;
  readonly placeStarts: Column;
}

export interface Layout {
  /** By node: its position in the sentence, or −1 if it is no token. */
  readonly positions: readonly number[];
  /** The tokens' nodes, in the order of the sentence. */
  readonly tokens: readonly number[];
}

/** By node: the ranks of its first and last leaf, where leaves are tokens, silent words and childless phrases. */
export interface Extents {
  readonly first: readonly number[];
  readonly last: readonly number[];
}

export function crosses(block: Block, tree: number): boolean {
  return block.placeStarts[tree + 1] > block.placeStarts[tree];
}

/** Matches are read tree by tree, so one layout a block is worth keeping. */
const latest = new WeakMap<Block, Layout & { readonly tree: number }>();

export function layoutOf(block: Block, tree: number): Layout {
  const kept = latest.get(block);
  if (kept?.tree === tree) return kept;
  const { roots, kinds, symbols, places, placeStarts } = block;
  const positions: number[] = [];
  let tokens: number[] = [];
  for (let row = roots[tree]; row < roots[tree + 1]; row++) {
    positions.push(kinds[symbols[row]] === TOKEN ? tokens.push(row - roots[tree]) - 1 : -1);
  }
  if (crosses(block, tree)) {
    const placeOf = (node: number): number => places[placeStarts[tree] + positions[node]];
    tokens = tokens.toSorted((a, b) => placeOf(a) - placeOf(b));
    tokens.forEach((node, position) => (positions[node] = position));
  }
  const layout = { tree, positions, tokens };
  latest.set(block, layout);
  return layout;
}

/** A leaf that is no token stands right after the token before it in preorder. */
export function extentsOf(block: Block, tree: number): Extents {
  const { positions } = layoutOf(block, tree);
  const root = block.roots[tree];
  const leaves: { node: number; position: number }[] = [];
  let position = -1;
  for (let node = 0; node < positions.length; node++) {
    if (positions[node] >= 0) position = positions[node];
    if (block.sizes[root + node] === 1) leaves.push({ node, position });
  }
  const first = positions.map(() => leaves.length);
  const last = positions.map(() => -1);
  leaves
    .sort((a, b) => a.position - b.position)
    .forEach(({ node }, rank) => (first[node] = last[node] = rank));
  for (let node = positions.length - 1; node > 0; node--) {
    const parent = node - block.ups[root + node];
    first[parent] = Math.min(first[parent], first[node]);
    last[parent] = Math.max(last[parent], last[node]);
  }
  return { first, last };
}
