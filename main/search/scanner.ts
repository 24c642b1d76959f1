import { InputError } from '../../core/errors.ts';
import type { Query } from '../api/search.ts';
import type { BlockCalls, SearchCalls } from '../engine/search-calls.ts';
import { explained, Thread, workerEntry } from '../engine/thread.ts';
import type { WorkerCalls } from '../engine/worker-calls.ts';
import type { Batch, Source } from './source.ts';

/** A cancelled thread has this long to finish its block, and so to keep those that it holds. */
const GRACE_MS = 150;

/** What a query may take over one block of sentences, where milliseconds are usual. */
const BLOCK_SECONDS = 30;
const TOO_SLOW = `the pattern took over ${BLOCK_SECONDS} seconds on one block of sentences: simplify it, above all a repetition inside another such as (a+)+`;

/** One search's hold on a thread. */
export class Scan {
  readonly #thread: Thread;
  readonly #signal: AbortSignal | undefined;

  constructor(thread: Thread, signal: AbortSignal | undefined) {
    this.#thread = thread;
    this.#signal = signal;
  }

  async begin(source: Source, query: Query): Promise<void> {
    const { heads, tokenizer } = source.language();
    await this.#call('beginSearch', { query, heads, tokenizer });
  }

  /** Gives the thread the batch's block first, if it lacks it. */
  async ask<K extends keyof BlockCalls>(
    batch: Batch,
    name: K,
    more: Omit<BlockCalls[K]['input'], 'key'>,
  ): Promise<NonNullable<WorkerCalls[K]['output']>> {
    const input = { ...more, key: batch.key } as WorkerCalls[K]['input'];
    for (;;) {
      const answer = await this.#call(name, input);
      if (answer !== null) return answer as NonNullable<typeof answer>;
      await this.#supply(batch);
    }
  }

  /** A path's block is not asked for again. */
  async leave({ key, cache }: Batch): Promise<void> {
    if (!cache) await this.#call('releaseBlock', { key });
  }

  async #supply(batch: Batch): Promise<void> {
    const { key, cache } = batch;
    const bytes = cache?.read();
    if (bytes && (await this.#call('loadBlock', { key, bytes }))) return;
    const write = cache?.writer();
    const packed = await this.#call('indexBlock', { key, sentences: batch.sentences(), pack: !!write });
    if (packed) write?.(packed);
  }

  #call<K extends keyof SearchCalls>(
    name: K,
    input: WorkerCalls[K]['input'],
  ): Promise<WorkerCalls[K]['output']> {
    this.#signal?.throwIfAborted();
    const answer = this.#thread.call(name, input);
    if (name !== 'findHits') return answer;
    const timer = setTimeout(() => void this.#thread.stop(TOO_SLOW), BLOCK_SECONDS * 1000);
    return answer.finally(() => clearTimeout(timer));
  }
}

/** The threads that match. Each search has one to itself, and one is kept between searches with its blocks. */
export class Scanner {
  #idle: Thread | undefined;
  readonly #busy = new Map<Thread, { signal?: AbortSignal; released: Promise<void> }>();
  #closed = false;

  /** An abort ends the work, even inside a regular expression. */
  async run<T>(signal: AbortSignal | undefined, work: (scan: Scan) => Promise<T>): Promise<T> {
    await Promise.all(
      this.#busy
        .values()
        .filter((other) => other.signal?.aborted)
        .map(({ released }) => released),
    );
    signal?.throwIfAborted();
    if (this.#closed) throw new InputError('the engine has closed');
    const thread = this.#idle && !this.#idle.dead ? this.#idle : new Thread(workerEntry('search'));
    this.#idle = undefined;
    const { promise: released, resolve: release } = Promise.withResolvers<void>();
    this.#busy.set(thread, { signal, released });
    let timer: NodeJS.Timeout | undefined;
    const cancel = (): void => void (timer = setTimeout(() => void thread.stop(), GRACE_MS));
    signal?.addEventListener('abort', cancel);
    try {
      return await work(new Scan(thread, signal));
    } catch (error) {
      signal?.throwIfAborted();
      throw explained(error);
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', cancel);
      this.#busy.delete(thread);
      this.#keep(thread);
      release();
    }
  }

  async close(): Promise<void> {
    this.#closed = true;
    await Promise.all([this.#idle, ...this.#busy.keys()].map(async (thread) => thread?.stop()));
  }

  #keep(thread: Thread): void {
    if (this.#idle || thread.dead || thread.load > 0) void thread.stop();
    else this.#idle = thread;
  }
}
