import type { Counting, Tally } from '../../core/statistics/tally.ts';
import type { CorpusItem } from '../api/items.ts';
import { getItem } from '../store/items.ts';
import { treeBatches } from '../store/statistics.ts';
import type { Store } from '../store/store.ts';
import { Thread } from './thread.ts';

/** However many measures are asked for, no more than this many are in memory. */
const MOST_AT_ONCE = 2;

export interface Count {
  /** The corpus or grammar that the count is for. */
  readonly item: number;
  readonly corpus: CorpusItem;
  readonly counting: Counting;
  /** Sentences to pass over. */
  readonly without?: ReadonlySet<number>;
}

/** Counts stored corpora on worker threads, which it feeds a batch of trees at a time. */
export class Counter {
  readonly #store: Store;
  readonly #signal: AbortSignal;
  /** Sentences done, for each count that runs or waits. */
  readonly #done = new Map<Count, number>();
  /** The last one asked for goes first: it is the one on show. */
  readonly #waiting: (() => void)[] = [];
  readonly #threads = new Set<Thread>();

  constructor(store: Store, signal: AbortSignal) {
    this.#store = store;
    this.#signal = signal;
  }

  async tally(count: Count): Promise<Tally> {
    this.#done.set(count, 0);
    try {
      if (this.#done.size > MOST_AT_ONCE) await new Promise<void>((resolve) => this.#waiting.push(resolve));
      this.#signal.throwIfAborted();
      return await this.#onThread(count);
    } finally {
      this.#done.delete(count);
      this.#waiting.pop()?.();
    }
  }

  progress(items: readonly number[]): { done: number; total: number } | null {
    const counts = [...this.#done].filter(([{ item }]) => items.includes(item));
    if (counts.length === 0) return null;
    return {
      done: counts.reduce((sum, [, done]) => sum + done, 0),
      total: counts.reduce((sum, [{ corpus }]) => sum + corpus.sentences, 0),
    };
  }

  async close(): Promise<void> {
    await Promise.all([...this.#threads].map((thread) => thread.stop()));
  }

  async #onThread(count: Count): Promise<Tally> {
    const { corpus, counting, without } = count;
    const thread = new Thread();
    this.#threads.add(thread);
    try {
      await thread.call('startTally', counting);
      for (const trees of treeBatches(this.#store, corpus.id)) {
        await thread.call('tallyTrees', without ? trees.filter(({ key }) => !without.has(key)) : trees);
        this.#done.set(count, trees[trees.length - 1].key);
      }
      // A corpus that was removed meanwhile has ended early.
      getItem(this.#store, corpus.id, 'corpus');
      return await thread.call('finishTally', null);
    } finally {
      this.#threads.delete(thread);
      void thread.stop();
    }
  }
}
