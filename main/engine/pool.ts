import { InputError } from '../../core/errors.ts';
import type { Analysis, ParseOptions } from '../../core/grammar/parser.ts';
import type { Surprisals } from '../../core/prefix/surprisal.ts';
import type { GrammarSource } from '../files/grammar-formats.ts';
import { wrap } from './parcel.ts';
import { fatalAnalysis, startFailure, Thread, ThreadDeath } from './thread.ts';
import type { Input, Loaded } from './worker-calls.ts';

/** A batch is sized to take about this long, which makes the cost of its two messages negligible. */
const BATCH_MS = 25;
const MAX_BATCH = 64;

/** One batch running and one waiting, so that a thread never idles while this one is busy. */
const BATCHES_A_THREAD = 2;

/** How far reading may run ahead of the consumer. It lets the others go on while one thread has a long sentence. */
const WINDOW_A_THREAD = 1024;

/** Threads started before the input shows that they are needed, so that they boot while the grammar is read. */
const EAGER_THREADS = 4;

export interface Task {
  readonly sentence: Input;
  /** Its result from earlier work, which is passed on in its turn. */
  readonly known?: object;
}

export interface PoolWork {
  readonly grammar: GrammarSource;
  readonly maxLength?: number;
  readonly signal?: AbortSignal;
  /** Told once, before the first result. It may throw to refuse the grammar. */
  readonly loaded?: (loaded: Loaded) => void;
}

/** What the threads do with each sentence. */
interface Method<R> {
  send(thread: Thread, sentences: Input[]): Promise<{ results: (R | null)[]; milliseconds: number }>;
  /** The outcome of a sentence that its thread did not survive. */
  fatal(sentence: Input, death: ThreadDeath): R | Error;
}

type Tasks<T> = AsyncIterable<T> | Iterable<T>;

interface Slot<T> {
  readonly task: T;
  /** It was in a batch that failed, and now goes in a batch of its own to find the culprit. */
  suspect?: true;
  /** A result or an error. Null for a sentence over the maximum length. */
  outcome?: object | null;
}

/** Worker threads that work through one stream of sentences with one grammar. */
export class Pool<T extends Task> {
  readonly #size: number;
  readonly #startThread: () => Thread;
  #threads: Thread[];
  readonly #loaded = new WeakSet<Thread>();
  /** Read and not yet handed to the consumer, in input order. */
  readonly #window: Slot<T>[] = [];
  /** Those of the window that no thread has. */
  readonly #waiting: Slot<T>[] = [];
  #millisecondsEach = BATCH_MS / 4;
  #failure: Error | undefined;
  #closed = false;
  #change = Promise.withResolvers<void>();

  constructor(size: number, startThread: () => Thread = () => new Thread()) {
    this.#size = size;
    this.#startThread = startThread;
    this.#threads = Array.from({ length: Math.min(size, EAGER_THREADS) }, startThread);
  }

  parse(tasks: Tasks<T>, work: PoolWork & { readonly options: ParseOptions }): AsyncGenerator<[T, Analysis]> {
    const { options, maxLength } = work;
    return this.#stream(tasks, work, {
      async send(thread, sentences) {
        const { analyses, milliseconds } = await thread.call('parse', { sentences, options, maxLength });
        return { results: analyses, milliseconds };
      },
      fatal: fatalAnalysis,
    });
  }

  predict(tasks: Tasks<T>, work: PoolWork): AsyncGenerator<[T, Surprisals]> {
    const { maxLength } = work;
    return this.#stream<Surprisals>(tasks, work, {
      async send(thread, sentences) {
        const { surprisals, milliseconds } = await thread.call('predict', { sentences, maxLength });
        return { results: surprisals, milliseconds };
      },
      fatal(sentence, death) {
        const text = typeof sentence === 'string' ? sentence : sentence.tokens.join(' ');
        return new InputError(`surprisal failed on "${text.slice(0, 60)}": ${death.message}`);
      },
    });
  }

  /** Results in input order. An error in the input comes after the results of all that preceded it. */
  async *#stream<R extends object>(
    tasks: Tasks<T>,
    work: PoolWork,
    method: Method<R>,
  ): AsyncGenerator<[T, R]> {
    const grammar = wrap(work.grammar);
    const wake = (): void => this.#wake();
    let due = false;
    // Waiting for the end of the turn gathers the lines that arrived together, yet answers a lone line at once.
    const dispatchSoon = (): void => {
      if (due) return;
      due = true;
      setImmediate(() => {
        due = false;
        this.#dispatch(load, method, dispatchSoon);
      });
    };
    const grammarState: { accepted?: true } = {};
    const load = (thread: Thread): void => {
      this.#loaded.add(thread);
      thread
        .call('load', grammar)
        .then((loaded) => {
          if (!grammarState.accepted && !this.#failure) work.loaded?.(loaded);
          grammarState.accepted = true;
          dispatchSoon();
        })
        .catch((error: Error) => (this.#failure ??= startFailure(error)))
        .finally(wake);
    };
    // A faulty grammar is refused at once, even if no sentence ever comes.
    load(this.#threads[0]);
    const input: { ended?: true; error?: Error } = {};
    void this.#read(tasks, dispatchSoon)
      .catch((error: unknown) => (input.error = error as Error))
      .finally(() => {
        input.ended = true;
        wake();
      });

    work.signal?.addEventListener('abort', wake);
    try {
      while (!input.ended || this.#window.length > 0 || !grammarState.accepted) {
        work.signal?.throwIfAborted();
        if (this.#failure) throw this.#failure;
        const slot = this.#window.at(0);
        if (slot?.outcome === undefined || !grammarState.accepted) {
          await this.#change.promise;
          continue;
        }
        this.#window.shift();
        wake();
        if (slot.outcome instanceof Error) throw slot.outcome;
        if (slot.outcome) yield [slot.task, slot.outcome as R];
      }
      if (input.error) throw input.error;
    } finally {
      work.signal?.removeEventListener('abort', wake);
    }
  }

  async close(): Promise<void> {
    this.#closed = true;
    this.#wake();
    await Promise.all(this.#threads.map((thread) => thread.stop()));
  }

  #wake(): void {
    this.#change.resolve();
    this.#change = Promise.withResolvers();
  }

  async #read(tasks: Tasks<T>, dispatchSoon: () => void): Promise<void> {
    let count = 0;
    for await (const task of tasks) {
      const slot = { task, outcome: task.known };
      this.#window.push(slot);
      if (task.known) this.#wake();
      else this.#waiting.push(slot);
      dispatchSoon();
      // Input that is all at hand would otherwise fill the window before any thread got work.
      if (++count % MAX_BATCH === 0) await new Promise(setImmediate);
      while (!this.#closed && this.#window.length >= this.#size * WINDOW_A_THREAD) await this.#change.promise;
      if (this.#closed) return;
    }
  }

  #freeThread(): Thread | undefined {
    this.#threads = this.#threads.filter((thread) => !thread.dead);
    const idlest = this.#threads.toSorted((a, b) => a.load - b.load).at(0);
    if (idlest?.load !== 0 && this.#threads.length < this.#size) {
      this.#threads.push(this.#startThread());
      return this.#threads.at(-1);
    }
    return idlest && idlest.load < BATCHES_A_THREAD ? idlest : undefined;
  }

  /** Batches shrink as the input runs out, so that the threads finish together. */
  #nextBatch(): Slot<T>[] {
    const fairShare = this.#waiting.length / (this.#size * BATCHES_A_THREAD);
    const size = Math.ceil(Math.min(BATCH_MS / this.#millisecondsEach, fairShare, MAX_BATCH));
    const suspect = this.#waiting.slice(0, size).findIndex((slot) => slot.suspect);
    return this.#waiting.splice(0, suspect < 0 ? size : Math.max(suspect, 1));
  }

  #dispatch(load: (thread: Thread) => void, method: Method<object>, dispatchSoon: () => void): void {
    while (!this.#closed && !this.#failure && this.#waiting.length > 0) {
      const thread = this.#freeThread();
      if (!thread) return;
      if (!this.#loaded.has(thread)) load(thread);
      const batch = this.#nextBatch();
      void method
        .send(
          thread,
          batch.map(({ task }) => task.sentence),
        )
        .then(
          ({ results, milliseconds }) => {
            batch.forEach((slot, index) => (slot.outcome = results[index]));
            this.#millisecondsEach = (this.#millisecondsEach + milliseconds / batch.length) / 2;
          },
          (error: Error) => this.#recover(batch, error, method),
        )
        .finally(() => {
          dispatchSoon();
          this.#wake();
        });
    }
  }

  #recover(batch: Slot<T>[], error: Error, method: Method<object>): void {
    const death = error instanceof ThreadDeath ? error : undefined;
    if (death?.wasRunning === false) {
      this.#waiting.unshift(...batch);
    } else if (batch.length > 1) {
      for (const slot of batch) slot.suspect = true;
      this.#waiting.unshift(...batch);
    } else {
      batch[0].outcome = death ? method.fatal(batch[0].task.sentence, death) : error;
    }
  }
}
