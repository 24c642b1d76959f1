/** A phrase or a tag. Words may stand beside phrases, and an empty rule leaves no children. */
export interface Tree {
  /** As the source has it, function tags and indices included; '' for an unlabelled root. */
  readonly label: string;
  readonly children: readonly Child[];
}

/** A string is a word. */
export type Child = Tree | string;

/** Token positions between words: the first word spans 0 to 1. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export const EMPTY_TAG = '-NONE-';

/** Labels that only wrap a sentence. */
export const ROOT_LABELS: ReadonlySet<string> = new Set(['', 'ROOT', 'TOP']);

/** Whether the node is a part-of-speech tag: one word and nothing else under it. */
export function isTag(node: Child): node is Tree & { readonly children: readonly [string] } {
  return typeof node !== 'string' && node.children.length === 1 && typeof node.children[0] === 'string';
}

/**
 * Computes a value bottom-up, visiting words left to right.
 * It keeps its own stack, because a parse can be deeper than the call stack.
 */
export function foldTree<T>(
  tree: Tree,
  onWord: (word: string, parent: Tree) => T,
  onNode: (node: Tree, children: T[], parent: Tree | undefined) => T,
): T {
  const nodes = [tree];
  const values: T[][] = [[]];
  for (;;) {
    const node = nodes[nodes.length - 1];
    const done = values[values.length - 1];
    if (done.length < node.children.length) {
      const child = node.children[done.length];
      if (typeof child === 'string') {
        done.push(onWord(child, node));
      } else {
        nodes.push(child);
        values.push([]);
      }
      continue;
    }
    nodes.pop();
    values.pop();
    const value = onNode(node, done, nodes.at(-1));
    if (nodes.length === 0) return value;
    values[values.length - 1].push(value);
  }
}

export interface Token {
  readonly word: string;
  /** The label above the word. For a word without a tag of its own, that is its phrase's label. */
  readonly tag: string;
}

/** The sentence under a tree. Empty elements are no tokens. */
export function tokensOf(tree: Tree): Token[] {
  const tokens: Token[] = [];
  foldTree<void>(
    tree,
    (word, parent) => {
      if (parent.label !== EMPTY_TAG) tokens.push({ word, tag: parent.label });
    },
    () => {},
  );
  return tokens;
}

export function wordsOf(tree: Tree): string[] {
  return tokensOf(tree).map(({ word }) => word);
}
