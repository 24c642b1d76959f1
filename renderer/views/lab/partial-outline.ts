import { type Child, foldTree, type Tree } from '../../../core/tree/tree.ts';
import { type Outline, outlineOf } from '../../tree/outline.ts';

/** No word is empty, so this can stand for what is yet to be found. */
const HOLE = '';

/**
 * Hangs `filler` under each childless node, drawn as an empty element is.
 * `ids` leads from a place in the tree's own preorder to its id in the outline.
 */
export function partialOutline(tree: Tree, filler: string): { outline: Outline; ids: number[] } {
  const filled = foldTree<Child>(
    tree,
    (word) => word,
    ({ label }, children) => ({ label, children: children.length > 0 ? children : [HOLE] }),
  );
  const nodes = outlineOf(typeof filled === 'string' ? tree : filled);
  return {
    outline: nodes.map((node) => (node.text === HOLE ? { ...node, text: filler, end: node.start } : node)),
    ids: nodes.filter(({ text }) => text !== HOLE).map(({ id }) => id),
  };
}
