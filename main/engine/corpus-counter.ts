import { stripTree } from '../../core/tree/strip.ts';
import { foldTree, isTag, ROOT_LABELS, type Tree } from '../../core/tree/tree.ts';
import type { CorpusStats, Frequency } from '../api/api.ts';

function tally<T>(counts: Map<T, number>, value: T): void {
  counts.set(value, (counts.get(value) ?? 0) + 1);
}

function frequencies<T>(counts: Map<T, number>): Frequency<T>[] {
  return Array.from(counts, ([value, count]) => ({ value, count }));
}

function commonestFirst(counts: Map<string, number>): Frequency<string>[] {
  return frequencies(counts).sort((a, b) => b.count - a.count || (a.value < b.value ? -1 : 1));
}

/** Counts a corpus tree by tree, leaving out empty elements and the label that wraps each sentence. */
export class CorpusCounter {
  readonly #types = new Set<string>();
  readonly #documents = new Set<string>();
  readonly #lengths = new Map<number, number>();
  readonly #labels = new Map<string, number>();
  readonly #tags = new Map<string, number>();

  /** Gives the tree's words, and its distinct labels and tags. */
  add(tree: Tree, document: string): { words: string[]; labels: string[] } {
    const words: string[] = [];
    const labels = new Set<string>();
    foldTree<void>(
      stripTree(tree) ?? { label: '', children: [] },
      (word) => {
        words.push(word);
        this.#types.add(word);
      },
      (node, _, parent) => {
        if (!parent && ROOT_LABELS.has(node.label)) return;
        labels.add(node.label);
        tally(isTag(node) ? this.#tags : this.#labels, node.label);
      },
    );
    this.#documents.add(document);
    tally(this.#lengths, words.length);
    return { words, labels: [...labels] };
  }

  stats(): CorpusStats {
    const lengths = frequencies(this.#lengths).sort((a, b) => a.value - b.value);
    const sentences = lengths.reduce((sum, { count }) => sum + count, 0);
    const tokens = lengths.reduce((sum, { value, count }) => sum + value * count, 0);
    return {
      sentences,
      tokens,
      types: this.#types.size,
      documents: this.#documents.size,
      meanLength: tokens / sentences,
      maxLength: lengths.at(-1)?.value ?? 0,
      lengths,
      labels: commonestFirst(this.#labels),
      tags: commonestFirst(this.#tags),
    };
  }
}
