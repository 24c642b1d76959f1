import { fromBrackets, toBrackets } from './brackets.ts';
import type { Tree } from './tree.ts';

/** A tree as its treebank has it, with what Penn brackets cannot say. Any `Tree` is one. */
export interface RichTree extends Tree {
  /** In the order of their first words. */
  readonly children: readonly (RichTree | string)[];
  /** On every tag of a tree whose branches cross: its word's place in the sentence, from 0. */
  readonly position?: number;
  /** The words directly under this node are no tokens: they are empty elements, or the corpus's own remarks. */
  readonly silent?: boolean;
  /** Such as `lemma`, `morph` and `edge`. */
  readonly notes?: Readonly<Record<string, string>>;
}

type Extras = Omit<RichTree, 'label' | 'children'>;

/** Phrases and tags, each before its children. */
export function preorder(tree: RichTree): RichTree[] {
  const nodes: RichTree[] = [];
  const pending = [tree];
  for (let node = pending.pop(); node; node = pending.pop()) {
    nodes.push(node);
    for (const child of node.children.toReversed()) if (typeof child !== 'string') pending.push(child);
  }
  return nodes;
}

/** JSON: the tree in brackets, then for each node in preorder what more it has, or 0. */
export function packOriginal(tree: RichTree): string {
  const extras = preorder(tree).map(({ position, silent, notes }) =>
    position !== undefined || silent || notes ? { position, silent, notes } : 0,
  );
  return JSON.stringify([toBrackets(tree), ...extras]);
}

export function unpackOriginal(packed: string): RichTree {
  const [brackets, ...extras] = JSON.parse(packed) as [string, ...(Extras | 0)[]];
  const tree = fromBrackets(brackets);
  preorder(tree).forEach((node, index) => Object.assign(node, extras[index]));
  return tree;
}
