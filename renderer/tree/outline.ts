import { type Child, EMPTY_TAG, isTag, type Span, type Tree } from '../../core/tree/tree.ts';

/** An `empty` is what an empty element has in place of a word. */
export type NodeKind = 'phrase' | 'tag' | 'word' | 'empty';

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
}

/** A tree's nodes and words in preorder, so that a backward loop meets children before their parent. */
export type Outline = readonly OutlineNode[];

/** The label that is selected in a tree, by its id, and those that are marked with it. */
export interface NodeSelection {
  readonly id: number;
  readonly sharing: readonly number[];
  readonly onselect: (id: number) => void;
}

type Draft = { -readonly [K in keyof OutlineNode]: OutlineNode[K] } & { children: number[] };

function kindOf(child: Child, parent: OutlineNode | undefined): NodeKind {
  if (typeof child === 'string') return parent?.text === EMPTY_TAG ? 'empty' : 'word';
  return isTag(child) ? 'tag' : 'phrase';
}

export function outlineOf(tree: Tree): Outline {
  const nodes: Draft[] = [];
  const pending: [Child, Draft | undefined][] = [[tree, undefined]];
  let position = 0;
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [child, parent] = next;
    const kind = kindOf(child, parent);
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
    if (typeof child !== 'string') for (const next of child.children.toReversed()) pending.push([next, node]);
  }
  for (const node of nodes.toReversed()) {
    const lastChild = node.children.at(-1);
    if (lastChild === undefined) continue;
    node.end = nodes[lastChild].end;
    node.last = nodes[lastChild].last;
  }
  return nodes;
}

export function isLabel(node: OutlineNode): boolean {
  return node.kind === 'phrase' || node.kind === 'tag';
}

export function wordsUnder(outline: Outline, node: OutlineNode): string[] {
  return outline
    .slice(node.id, node.last + 1)
    .filter(({ kind }) => kind === 'word')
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
