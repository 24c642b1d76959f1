import { stripTree } from '../../core/tree/strip.ts';
import { type Child, isTag, ROOT_LABELS, type Tree } from '../../core/tree/tree.ts';
import type { CorpusStats, Frequency } from '../api/api.ts';

/** V8 copies a part of a string up to this length, and points into the whole for a longer one. */
const SHORT_WORD = 12;

function tally<T>(counts: Map<T, number>, value: T): void {
  counts.set(value, (counts.get(value) ?? 0) + 1);
}

function frequencies<T>(counts: Map<T, number>): Frequency<T>[] {
  return Array.from(counts, ([value, count]) => ({ value, count }));
}

interface LabelCount {
  phrases: number;
  tags: number;
  /** The number of the last tree that had it. */
  lastTree: number;
}

function commonestFirst(counts: Map<string, LabelCount>, kind: 'phrases' | 'tags'): Frequency<string>[] {
  return Array.from(counts, ([value, count]) => ({ value, count: count[kind] }))
    .filter(({ count }) => count > 0)
    .sort((a, b) => b.count - a.count || (a.value < b.value ? -1 : 1));
}

/** Counts a corpus tree by tree, leaving out empty elements and the label that wraps each sentence. */
export class CorpusCounter {
  readonly #types = new Set<string>();
  readonly #documents = new Set<string>();
  readonly #lengths = new Map<number, number>();
  readonly #labels = new Map<string, LabelCount>();
  #trees = 0;

  /** Gives the tree's words, and its distinct labels and tags. */
  add(tree: Tree, document: string): { words: string[]; labels: string[] } {
    const words: string[] = [];
    const labels: string[] = [];
    const root = stripTree(tree);
    const pending: Child[] = root ? [root] : [];
    this.#trees++;
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      if (typeof node === 'string') {
        words.push(node);
        // A copy, since a slice would keep the text of its whole file in memory.
        if (!this.#types.has(node)) this.#types.add(node.length > SHORT_WORD ? structuredClone(node) : node);
        continue;
      }
      for (let at = node.children.length - 1; at >= 0; at--) pending.push(node.children[at]);
      if (node === root && ROOT_LABELS.has(node.label)) continue;
      let count = this.#labels.get(node.label);
      if (!count) this.#labels.set(node.label, (count = { phrases: 0, tags: 0, lastTree: 0 }));
      if (isTag(node)) count.tags++;
      else count.phrases++;
      if (count.lastTree !== this.#trees) labels.push(node.label);
      count.lastTree = this.#trees;
    }
    this.#documents.add(document);
    tally(this.#lengths, words.length);
    return { words, labels };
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
      labels: commonestFirst(this.#labels, 'phrases'),
      tags: commonestFirst(this.#labels, 'tags'),
    };
  }
}
