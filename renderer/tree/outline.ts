import type { RichTree } from '../../core/tree/original.ts';
import { EMPTY_TAG, isTag, type Span } from '../../core/tree/tree.ts';

/** An `empty` is what an empty element has in place of a word. */
export type NodeKind = 'phrase' | 'tag' | 'word' | 'empty';

/** Where branches cross, the span runs from its first word to its last, and may have gaps. */
export interface OutlineNode extends Span {
  /** Its index in the outline. */
  readonly id: number;
  readonly kind: NodeKind;
  /** A label, or the word itself. */
  readonly text: string;
  readonly parent: number | null;
  readonly children: readonly number[];
  readonly depth: number;
  /** Its descendants are the ids after its own, up to and including this one. */
  readonly last: number;
  readonly notes?: RichTree['notes'];
}

/** A tree's nodes and words in preorder, so that a backward loop meets children before their parent. */
export type Outline = readonly OutlineNode[];

/** The label that is selected in a tree, by its id, and those that are marked with it. */
export interface NodeSelection {
  readonly id: number;
  readonly sharing: readonly number[];
  readonly onselect: (id: number) => void;
}

/** A node of a search match, by its id, with the name that the pattern gave it. */
export interface MarkedNode {
  readonly node: number;
  readonly name?: string;
}

type Draft = { -readonly [K in keyof OutlineNode]: OutlineNode[K] } & { children: number[] };

function kindOf(child: RichTree | string, mother: RichTree | undefined): NodeKind {
  if (typeof child === 'string') return mother?.silent || mother?.label === EMPTY_TAG ? 'empty' : 'word';
  return isTag(child) ? 'tag' : 'phrase';
}

export function outlineOf(tree: RichTree): Outline {
  const nodes: Draft[] = [];
  const pending: [RichTree | string, Draft?, RichTree?][] = [[tree]];
  let position = 0;
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [child, parent, mother] = next;
    const kind = kindOf(child, mother);
    position = mother?.position ?? position;
    const start = position;
    if (kind === 'word') position++;
    const node: Draft = {
      id: nodes.length,
      kind,
      text: typeof child === 'string' ? child : child.label,
      parent: parent?.id ?? null,
      children: [],
      depth: parent ? parent.depth + 1 : 0,
      last: nodes.length,
      start,
      end: position,
    };
    nodes.push(node);
    parent?.children.push(node.id);
    if (typeof child === 'string') continue;
    if (child.notes) node.notes = child.notes;
    for (const next of child.children.toReversed()) pending.push([next, node, child]);
  }
  for (const node of nodes.toReversed()) {
    const lastChild = node.children.at(-1);
    if (lastChild === undefined) continue;
    const daughters = node.children.map((id) => nodes[id]);
    const spoken = daughters.filter(({ start, end }) => start < end);
    node.start = (spoken[0] ?? daughters[0]).start;
    node.end = spoken.reduce((last, { end }) => Math.max(last, end), node.start);
    node.last = nodes[lastChild].last;
  }
  return nodes;
}

export function isLabel(node: OutlineNode): boolean {
  return node.kind === 'phrase' || node.kind === 'tag';
}

/** Whether the words come in another order than the sentence's, so that branches cross. */
export function isCrossing(outline: Outline): boolean {
  return outline.filter(({ kind }) => kind === 'word').some(({ start }, index) => start !== index);
}

export function wordsUnder(outline: Outline, node: OutlineNode): string[] {
  return outline
    .slice(node.id, node.last + 1)
    .filter(({ kind }) => kind === 'word')
    .sort((a, b) => a.start - b.start)
    .map(({ text }) => text);
}

/** The words, with an ellipsis for the middle of a long stretch. */
export function abridge(words: readonly string[]): string {
  return (words.length > 6 ? [...words.slice(0, 3), '…', ...words.slice(-2)] : words).join(' ');
}

/** Equal for the same label over the same words. */
export function bracketKey(label: string, { start, end }: Span): string {
  return `${start} ${end} ${label}`;
}
