import { EMPTY_TAG, foldTree, isTag, type Tree } from '../tree/tree.ts';

/** A word's target where it has none. */
export const NONE = -1;
/** Longer sentences are learnt in pieces. */
const LONGEST = 150;
/** Each side task tells this many labels apart at most: the commonest. */
const MOST_SIDE_LABELS = 48;

export interface Example {
  /** Numbers in `Examples.words`. */
  readonly words: readonly number[];
  /** For each task, each word's label. */
  readonly targets: readonly (readonly number[])[];
}

export interface Examples {
  readonly sentences: readonly Example[];
  readonly words: readonly string[];
  /** For each task, commonest first. The first task is tagging. */
  readonly labels: readonly (readonly string[])[];
}

/** A word with its tag and its labels in the side tasks. */
interface Leaf {
  readonly word: string;
  readonly tag: string | null;
  /** The phrase above the tag. */
  parent?: string;
  /** The largest phrase that starts at the word, and the lowest that has the word before too. */
  opens?: string;
  /** The largest phrase that ends at the word, and the lowest that has the next word too. */
  closes?: string;
}

/** Names a gap between words by the phrase that divides there and its child on one side: '' for a tag or a word. */
export function junction(phrase: string, child: string): string {
  return `${phrase} ${child}`;
}

function leavesOf(tree: Tree): Leaf[] {
  const leaves: Leaf[] = [];
  foldTree<[first: Leaf, last: Leaf, phrase: string] | null>(
    tree,
    (word, parent) => {
      if (parent.label === EMPTY_TAG) return null;
      const leaf = { word, tag: isTag(parent) ? parent.label : null };
      leaves.push(leaf);
      return [leaf, leaf, ''];
    },
    (node, children) => {
      const parts = children.filter((child) => child !== null);
      if (parts.length === 0) return null;
      if (isTag(node)) return parts[0];
      for (const [index, [first, last, phrase]] of parts.entries()) {
        first.parent ??= node.label;
        if (index > 0) first.opens = junction(node.label, phrase);
        if (index < parts.length - 1) last.closes = junction(node.label, phrase);
      }
      return [parts[0][0], parts[parts.length - 1][1], node.label];
    },
  );
  return leaves;
}

function commonestFirst(counts: ReadonlyMap<string, number>): string[] {
  return [...counts].sort((a, b) => b[1] - a[1]).map(([label]) => label);
}

/** The sentences of the trees; of a treebank with more than `mostWords`, an even sample that has every tag. */
export function examplesOf(trees: readonly Tree[], sideTasks: boolean, mostWords: number): Examples {
  const tasks = sideTasks ? (['tag', 'parent', 'opens', 'closes'] as const) : (['tag'] as const);
  const counts = tasks.map(() => new Map<string, number>());
  const hasNewTag: boolean[] = [];
  let total = 0;
  for (const tree of trees) {
    const known = counts[0].size;
    for (const leaf of leavesOf(tree)) {
      total++;
      tasks.forEach((task, index) => {
        const label = leaf[task];
        if (label != null) counts[index].set(label, (counts[index].get(label) ?? 0) + 1);
      });
    }
    hasNewTag.push(counts[0].size > known);
  }
  const labels = counts.map((own, task) =>
    commonestFirst(own).slice(0, task === 0 ? Infinity : MOST_SIDE_LABELS),
  );
  const numbers = labels.map(
    (own) => new Map<string | null | undefined, number>(own.map((label, at) => [label, at])),
  );

  const share = Math.min(1, mostWords / total);
  const words = new Map<string, number>();
  const sentences: Example[] = [];
  for (const [index, tree] of trees.entries()) {
    if (!hasNewTag[index] && Math.floor((index + 1) * share) === Math.floor(index * share)) continue;
    const leaves = leavesOf(tree);
    for (const { word } of leaves) if (!words.has(word)) words.set(word, words.size);
    for (let start = 0; start < leaves.length; start += LONGEST) {
      const piece = leaves.slice(start, start + LONGEST);
      sentences.push({
        words: piece.map(({ word }) => words.get(word)!),
        targets: tasks.map((task, at) => piece.map((leaf) => numbers[at].get(leaf[task]) ?? NONE)),
      });
    }
  }
  return { sentences, words: [...words.keys()], labels };
}

export function wordCount(sentences: readonly Example[]): number {
  return sentences.reduce((sum, { words }) => sum + words.length, 0);
}
