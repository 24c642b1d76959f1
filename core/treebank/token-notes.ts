import { preorder, type RichTree } from '../tree/original.ts';
import { EMPTY_TAG, foldTree, isTag, type Tree } from '../tree/tree.ts';
import type { Written } from './entry.ts';

export type Notes = RichTree['notes'];

/** The node right above each token, in the order of the sentence. */
export function tokenParents({ tree, original }: Written): RichTree[] {
  const parents: RichTree[] = [];
  foldTree<void>(
    original ?? tree,
    (_, parent: RichTree) => {
      if (parent.label !== EMPTY_TAG && !parent.silent) parents.push(parent);
    },
    () => {},
  );
  return parents.sort((a, b) => (a.position ?? 0) - (b.position ?? 0));
}

/** A copy in which the tag of each token has these notes too. */
export function withTokenNotes(tree: Tree, notesOf: (token: number) => Notes): RichTree {
  let token = -1;
  return foldTree<RichTree | string>(
    tree,
    (word, parent: RichTree) => {
      if (parent.label !== EMPTY_TAG && !parent.silent) token++;
      return word;
    },
    (node: RichTree, children) => {
      const notes = isTag(node) && node.label !== EMPTY_TAG && !(node as RichTree).silent && notesOf(token);
      return notes ? { ...node, notes: { ...(node as RichTree).notes, ...notes } } : { ...node, children };
    },
  ) as RichTree;
}

export function hasSilentNodes(tree: RichTree): boolean {
  return preorder(tree).some((node) => node.silent);
}

/** A value for each token, as one line: `_` stands for none, and `%20` for a space. */
export function joinValues(values: readonly (string | undefined)[]): string {
  const escape = (value: string): string =>
    value === '_' ? '%5F' : value.replace(/\s|%(?=[0-9A-F]{2})/g, encodeURIComponent);
  return values.map((value) => (value ? escape(value) : '_')).join(' ');
}

export function splitValues(line: string): (string | undefined)[] {
  const escaped = /%[0-7][0-9A-F]|%C2%A0|%E[123]%[89][0-9A-F]%[89AB][0-9A-F]|%EF%BB%BF/g;
  return line
    .split(/ +/)
    .map((value) => (value === '_' ? undefined : value.replace(escaped, decodeURIComponent)));
}
