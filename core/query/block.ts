/**
 * Trees in columns, for searching. A tree's nodes are its phrases, tags and words, numbered from 0 in preorder.
 * A node's row in the columns is `roots[tree] + node`, so a subtree is a run of rows.
 */
import { toBrackets } from '../tree/brackets.ts';
import type { HeadTable } from '../tree/head-table.ts';
import type { RichTree } from '../tree/original.ts';
import { type Child, EMPTY_TAG, type Span } from '../tree/tree.ts';
import { headChildren } from './head-children.ts';
import { type Block, type Column, LABEL, layoutOf, SILENT, TOKEN } from './layout.ts';

export type { Block } from './layout.ts';

function narrow(values: readonly number[]): Column {
  let largest = 0;
  for (const value of values) if (value > largest) largest = value;
  return largest < 2 ** 8
    ? new Uint8Array(values)
    : largest < 2 ** 16
      ? new Uint16Array(values)
      : new Int32Array(values);
}

/** Plain data, which `packWeights` stores and `unpackWeights` gives back ready for use. */
export function buildBlock(trees: Iterable<RichTree>): Block {
  const strings: string[] = [];
  const kinds: number[] = [];
  const counts: number[] = [];
  const known = [LABEL, TOKEN, SILENT].map(() => new Map<string, number>());
  const symbols: number[] = [];
  const sizes: number[] = [];
  const ups: number[] = [];
  const roots = [0];
  const places: number[] = [];
  const placeStarts = [0];

  function add(text: string, kind: number, up: number): void {
    let symbol = known[kind].get(text);
    if (symbol === undefined) {
      symbol = strings.push(text) - 1;
      known[kind].set(text, symbol);
      kinds.push(kind);
      counts.push(0);
    }
    counts[symbol]++;
    symbols.push(symbol);
    sizes.push(1);
    ups.push(up);
  }

  for (const tree of trees) {
    const open = [tree];
    const rows = [symbols.length];
    const done = [0];
    let tokens = 0;
    let crossing = false;
    add(tree.label, LABEL, 0);
    for (let depth = 0; depth >= 0;) {
      const node = open[depth];
      const up = symbols.length - rows[depth];
      if (done[depth] === node.children.length) {
        sizes[rows[depth--]] = up;
        continue;
      }
      const child = node.children[done[depth]++];
      if (typeof child !== 'string') {
        open[++depth] = child;
        rows[depth] = symbols.length;
        done[depth] = 0;
        add(child.label, LABEL, up);
      } else if (node.silent || node.label === EMPTY_TAG) {
        add(child, SILENT, up);
      } else {
        add(child, TOKEN, up);
        const place = node.position ?? tokens;
        if (place !== tokens++) crossing = true;
        places.push(place);
      }
    }
    if (!crossing) places.length -= tokens;
    placeStarts.push(places.length);
    roots.push(symbols.length);
  }
  return {
    strings,
    kinds: new Uint8Array(kinds),
    counts: narrow(counts),
    symbols: narrow(symbols),
    sizes: narrow(sizes),
    ups: narrow(ups),
    roots: new Int32Array(roots),
    places: narrow(places),
    placeStarts: narrow(placeStarts),
  };
}

/** A word's label is its spelling. */
export function labelOf(block: Block, tree: number, node: number): string {
  return block.strings[block.symbols[block.roots[tree] + node]];
}

/** The positions of the tokens under a node, ascending. They have gaps where branches cross. */
export function positionsOf(block: Block, tree: number, node: number): number[] {
  const { positions } = layoutOf(block, tree);
  const end = node + block.sizes[block.roots[tree] + node];
  const found: number[] = [];
  for (let at = node; at < end; at++) if (positions[at] >= 0) found.push(positions[at]);
  return found.sort((a, b) => a - b);
}

/** From a node's first token to its last. A node without tokens has an empty span where it stands. */
export function spanOf(block: Block, tree: number, node: number): Span {
  const found = positionsOf(block, tree, node);
  if (found.length > 0) return { start: found[0], end: found[found.length - 1] + 1 };
  const { positions } = layoutOf(block, tree);
  let before = node;
  while (before >= 0 && positions[before] < 0) before--;
  const start = before < 0 ? 0 : positions[before] + 1;
  return { start, end: start };
}

/** The tokens under a node in the order of the sentence, which node 0 gives whole. */
export function wordsOf(block: Block, tree: number, node = 0): string[] {
  const { tokens } = layoutOf(block, tree);
  return positionsOf(block, tree, node).map((position) => labelOf(block, tree, tokens[position]));
}

export function subtreeOf(block: Block, tree: number, node: number): Child {
  const { strings, symbols, kinds, sizes, ups } = block;
  const top = block.roots[tree] + node;
  const built: (string | { label: string; children: Child[] })[] = [];
  for (let row = top; row < top + sizes[top]; row++) {
    const label = strings[symbols[row]];
    const child = kinds[symbols[row]] === LABEL ? { label, children: [] } : label;
    const parent = row === top ? '' : built[row - ups[row] - top];
    if (typeof parent !== 'string') parent.children.push(child);
    built.push(child);
  }
  return built[0];
}

/** A word comes without brackets. */
export function bracketsOf(block: Block, tree: number, node: number): string {
  const subtree = subtreeOf(block, tree, node);
  return typeof subtree === 'string' ? subtree : toBrackets(subtree);
}

/** The word that the chain of heads leads to. It is '' for a phrase without children. */
export function headWordOf(block: Block, tree: number, node: number, table: HeadTable): string {
  const headOf = headChildren(block, table);
  let row = block.roots[tree] + node;
  while (block.sizes[row] > 1) row = headOf(row);
  return block.kinds[block.symbols[row]] === LABEL ? '' : block.strings[block.symbols[row]];
}
