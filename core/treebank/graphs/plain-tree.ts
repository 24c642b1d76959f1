import type { RichTree } from '../../tree/original.ts';
import { categoryOf } from '../../tree/strip.ts';
import { type Child, EMPTY_TAG, foldTree, type Tree } from '../../tree/tree.ts';

const REMARKS = new Set(['CODE', 'ID', 'METADATA', 'META', 'COMMENT']);

/** A continuous tree in the Penn Treebank's manner: without notes and remarks, and with silent words under `-NONE-`. */
export function plainTree(tree: RichTree): Tree {
  return foldTree<Child | null>(
    tree,
    (word, { label, silent }: RichTree) =>
      silent && label !== EMPTY_TAG ? { label: EMPTY_TAG, children: [word] } : word,
    ({ label, silent }: RichTree, children, mother) =>
      mother && silent && REMARKS.has(categoryOf(label))
        ? null
        : { label, children: children.filter((child) => child !== null) },
  ) as Tree;
}
