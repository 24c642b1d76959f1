import type { RichTree } from '../tree/original.ts';
import { type Child, isTag } from '../tree/tree.ts';
import { buildBlock, subtreeOf } from './block.ts';
import { describeLabel } from './descriptions.ts';

/** A proposal goes down by whole levels while it has at most this many nodes, but always has the children. */
const MOST_NODES = 12;
/** Of a phrase with more children than this, only the first are given. */
const MOST_CHILDREN = 100;

/** The index of `NP-SBJ-1` or `*T*-1` is an accident of its sentence, so any index will do. */
function describe(node: Child): string {
  const label = typeof node === 'string' ? node : node.label;
  const indexed = (typeof node === 'string' ? /^(\*.*?)([-=])\d+$/ : /^(.+?)([-=])\d+$/).exec(label);
  if (!indexed) return describeLabel(label);
  const [, stem, mark] = indexed;
  const described = describeLabel(`${stem}${mark}.`);
  return `${described.slice(0, -'\\.$/'.length)}\\d+$/`;
}

function below(node: Child): readonly Child[] {
  return typeof node === 'string' || isTag(node) ? [] : node.children;
}

function write(node: Child, levels: number): string {
  const children = below(node);
  if (levels === 0 || children.length === 0) return describe(node);
  const parts = children
    .slice(0, MOST_CHILDREN)
    .map((child) =>
      levels > 1 && below(child).length > 0 ? `(${write(child, levels - 1)})` : describe(child),
    );
  if (children.length > MOST_CHILDREN)
    return `${describe(node)} ${parts.map((part, at) => `<${at + 1} ${part}`).join(' ')}`;
  return `${describe(node)} ${parts.length === 1 ? `<: ${parts[0]}` : `<... { ${parts.join(' ; ')} }`}`;
}

/** A pattern for the shape of the subtree at a node: a phrase down to its tags at most, a tag with its word, or a word. */
export function proposePattern(tree: RichTree, nodeIndex: number): string {
  const block = buildBlock([tree]);
  if (!(nodeIndex in block.symbols)) throw new RangeError(`the tree has no node ${nodeIndex}`);
  const node = subtreeOf(block, 0, nodeIndex);
  if (isTag(node)) return `${describe(node)} < ${describe(node.children[0])}`;
  let levels = 0;
  let count = 1;
  for (let level = below(node); level.length > 0; level = level.flatMap(below)) {
    count += level.length;
    if (levels > 0 && count > MOST_NODES) break;
    levels++;
  }
  return write(node, levels);
}
