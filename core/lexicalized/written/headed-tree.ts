import type { HeadedTree } from '../../tree/heads.ts';
import type { Child, Tree } from '../../tree/tree.ts';

/** A parse's tree under its own `heads`, where `lexicalize` would ask a head table. No node of such a tree is empty. */
export function headedTree(tree: Tree, heads: readonly number[]): HeadedTree {
  type Found = Pick<HeadedTree, 'headWord' | 'headIndex'> & { readonly node: HeadedTree | string };
  const found: Found[] = [];
  const pending: (Child | { readonly closes: Tree; readonly headChild: number })[] = [tree];
  let [labels, words] = [0, 0];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === 'string') {
      found.push({ node: next, headWord: next, headIndex: words++ });
    } else if ('closes' in next) {
      const { closes, headChild } = next;
      const below = found.splice(-closes.children.length);
      const { headWord, headIndex } = below[headChild];
      const children = below.map(({ node }) => node);
      const node = { label: closes.label, children, headChild, headWord, headIndex };
      found.push({ node, headWord, headIndex });
    } else {
      pending.push({ closes: next, headChild: heads[labels++] - 1 }, ...next.children.toReversed());
    }
  }
  return found[0].node as HeadedTree;
}
