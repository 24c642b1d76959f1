import { headedTree } from '../../core/lexicalized/written/headed-tree.ts';
import type { HeadTable } from '../../core/tree/head-table.ts';
import { governors, type HeadedTree, lexicalizeStripped } from '../../core/tree/heads.ts';
import { type Child, EMPTY_TAG, type Tree } from '../../core/tree/tree.ts';
import type { Outline } from './outline.ts';

export interface Heads {
  /** By node id: the token that heads it. Nodes without words have none. */
  readonly tokens: ReadonlyMap<number, number>;
  /** By token, counting from 1; the root's is 0. */
  readonly governors: readonly number[];
}

/**
 * Finds heads on the stripped tree, whose nodes are exactly those of the outline that cover a word.
 * A parse's `given` heads take the table's place.
 */
export function headsOf(tree: Tree, outline: Outline, table: HeadTable, given?: readonly number[]): Heads {
  const tokens = new Map<number, number>();
  const headed = given ? headedTree(tree, given) : lexicalizeStripped(tree, table);
  if (headed === null) return { tokens, governors: [] };
  const pending: (HeadedTree | string)[] = [headed];
  for (const node of outline) {
    if (node.start === node.end) continue;
    const match = pending.pop();
    if (typeof match === 'object') {
      tokens.set(node.id, match.headIndex);
      for (const child of match.children.toReversed()) pending.push(child);
    } else {
      tokens.set(node.id, node.start);
    }
  }
  return { tokens, governors: governors(headed) };
}

/** The tree with what is silent put under `-NONE-`, which is how heads are found. */
export function withEmptyTags(outline: Outline): Tree {
  const built = Array<Child>(outline.length);
  for (const { id, kind, text, children } of outline.toReversed()) {
    if (kind === 'word') built[id] = text;
    else if (kind === 'empty') built[id] = { label: EMPTY_TAG, children: [text] };
    else built[id] = { label: text, children: children.map((child) => built[child]) };
  }
  return built[0] as Tree;
}
