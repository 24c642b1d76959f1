import { categoryOf } from '../../core/tree/strip.ts';
import { ROOT_LABELS, type Span } from '../../core/tree/tree.ts';
import { bracketKey, isLabel, type Outline, type OutlineNode } from './outline.ts';

/** Which of two compared trees. */
export type Side = 'a' | 'b';

function comparable(outline: Outline): OutlineNode[] {
  return outline.filter(
    (node) => isLabel(node) && node.start < node.end && !(node.parent === null && ROOT_LABELS.has(node.text)),
  );
}

/**
 * The phrases and tags that the other tree lacks, in preorder.
 * Function tags count only when both trees have some, since a stripped tree says nothing about them.
 */
export function differingNodes(outline: Outline, other: Outline): OutlineNode[] {
  const [ours, theirs] = [comparable(outline), comparable(other)];
  const annotated = [ours, theirs].every((nodes) => nodes.some(({ text }) => categoryOf(text) !== text));
  const keyOf = (node: OutlineNode): string =>
    node.kind + bracketKey(annotated ? node.text : categoryOf(node.text), node);
  const unmatched = Map.groupBy(theirs, keyOf);
  return ours.filter((node) => unmatched.get(keyOf(node))?.pop() === undefined);
}

/** "3 brackets and 1 tag differ". A bracket counts in whichever tree has it, and a tag once. */
export function describeDifferences(a: Outline, b: Outline): string {
  const nodes = [...differingNodes(a, b), ...differingNodes(b, a)];
  const brackets = nodes.filter(({ kind }) => kind === 'phrase').length;
  const tags = new Set(nodes.filter(({ kind }) => kind === 'tag').map(({ start }) => start)).size;
  if (nodes.length === 0) return 'Same brackets and tags';
  const count = (n: number, noun: string): string[] => (n === 0 ? [] : [`${n} ${noun}${n > 1 ? 's' : ''}`]);
  const parts = [...count(brackets, 'bracket'), ...count(tags, 'tag')];
  return `${parts.join(' and ')} ${brackets + tags === 1 ? 'differs' : 'differ'}`;
}

/** The words of the difference that ends first, in either tree: the same place for both. */
export function firstDifference(a: Outline, b: Outline): Span | undefined {
  return [...differingNodes(a, b), ...differingNodes(b, a)]
    .sort((x, y) => x.end - y.end || y.start - x.start)
    .at(0);
}
