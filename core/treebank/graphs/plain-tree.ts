import type { RichTree } from '../../tree/original.ts';
import { type Child, EMPTY_TAG, foldTree, type Tree } from '../../tree/tree.ts';
import { HEADER_LABELS, isRemark } from '../dialects.ts';
import { hasSilentNodes } from '../token-notes.ts';

/** A continuous tree in the Penn Treebank's manner: without notes and remarks, and with silent words under `-NONE-`. */
export function plainTree(tree: RichTree): Tree {
  return foldTree<Child | null>(
    tree,
    (word, { label, silent }: RichTree) =>
      silent && label !== EMPTY_TAG ? { label: EMPTY_TAG, children: [word] } : word,
    (node: RichTree, children, mother) => {
      const { label, silent } = node;
      const kept = children.filter((child) => child !== null);
      const remarks = HEADER_LABELS.has(label) ? hasSilentNodes(node) : silent && isRemark(label);
      const emptied = kept.length === 0 && children.length > 0;
      return mother && (remarks || emptied) ? null : { label, children: kept };
    },
  ) as Tree;
}
