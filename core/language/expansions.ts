import type { Conventions } from '../evaluation/conventions.ts';
import { markedAmong } from '../tree/heads.ts';
import { categoryOf } from '../tree/strip.ts';
import { EMPTY_TAG, foldTree, isTag, type Tree } from '../tree/tree.ts';

export interface Daughter {
  readonly label: string;
  readonly isTag: boolean;
}

/** The daughters that a phrase has in `count` places, without punctuation and empty elements. */
export interface Expansion {
  readonly daughters: readonly Daughter[];
  /** The positions of those that have the first of the head marks that any has. */
  readonly marked: readonly number[];
  readonly mark: string | undefined;
  count: number;
}

/** By the category of the phrase. */
export type Expansions = ReadonlyMap<string, readonly Expansion[]>;

export function expansionsOf(
  trees: readonly Tree[],
  { punctuation }: Conventions,
  marks: readonly string[],
): Expansions {
  const found = new Map<string, Map<string, Expansion>>();
  function add(parent: string, children: readonly Tree[]): void {
    const daughters = children.map((child) => ({ label: categoryOf(child.label), isTag: isTag(child) }));
    const { mark, marked } = markedAmong(children, marks);
    const key = JSON.stringify([daughters.map(({ label }) => label), mark, marked]);
    let own = found.get(parent);
    if (!own) found.set(parent, (own = new Map<string, Expansion>()));
    const known = own.get(key);
    if (known) known.count++;
    else own.set(key, { daughters, marked, mark, count: 1 });
  }
  for (const tree of trees) {
    foldTree<boolean>(
      tree,
      (_, parent) => parent.label !== EMPTY_TAG,
      (node, overt) => {
        const children = node.children.filter(
          (child, at): child is Tree =>
            overt[at] && typeof child !== 'string' && !punctuation.includes(categoryOf(child.label)),
        );
        if (children.length > 0) add(categoryOf(node.label), children);
        return overt.includes(true);
      },
    );
  }
  return new Map([...found].map(([parent, own]) => [parent, [...own.values()]]));
}

export function totalCount(expansions: readonly { readonly count: number }[]): number {
  return expansions.reduce((sum, { count }) => sum + count, 0);
}

export function addTo(counts: Map<string, number>, key: string, amount: number): void {
  counts.set(key, (counts.get(key) ?? 0) + amount);
}
