import { type Child, EMPTY_TAG, foldTree, type Tree } from '../tree/tree.ts';

/** The tree with these words in place of its tokens, one for one. */
export function withWords(tree: Tree, words: readonly string[]): Tree {
  let next = 0;
  return foldTree<Child>(
    tree,
    (word, parent) => (parent.label === EMPTY_TAG ? word : words[next++]),
    ({ label }, children) => ({ label, children }),
  ) as Tree;
}
