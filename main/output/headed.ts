import type { Parse } from '../../core/grammar/parser.ts';
import { headedTree } from '../../core/lexicalized/written/headed-tree.ts';
import { fromBrackets, toBrackets } from '../../core/tree/brackets.ts';
import type { HeadedTree } from '../../core/tree/heads.ts';
import { type Child, foldTree, type Tree } from '../../core/tree/tree.ts';

/** `VP[saw]`: round brackets in a label would need escapes, which few readers of trees know. */
export function headedBrackets(headed: HeadedTree): string {
  const labelled = foldTree<Child>(
    headed,
    (word) => word,
    (node, children) => ({ label: `${node.label}[${(node as HeadedTree).headWord}]`, children }),
  );
  return toBrackets(labelled as Tree);
}

/** A parse's tree for people to read, with head words where its grammar gives them. */
export function showTree({ tree, heads }: Parse): string {
  return heads ? headedBrackets(headedTree(fromBrackets(tree), heads)) : tree;
}
