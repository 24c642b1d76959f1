import { InputError } from '../../core/errors.ts';
import type { Analysis, ParseOptions, Sentence } from '../../core/grammar/parser.ts';
import { loadGrammar } from '../store/grammars.ts';
import { getItem } from '../store/items.ts';
import type { Store } from '../store/store.ts';
import { wrap } from './parcel.ts';
import { fatalAnalysis, startFailure, Thread, ThreadDeath } from './thread.ts';

const GRAMMARS_KEPT = 3;

/** A cancelled parse has this long to finish, since stopping its thread costs loading the grammar again. */
const GRACE_MS = 400;

/** A call that the window waits for is given up after this long. */
export const WINDOW_SECONDS = 120;

/** Parsed once on loading, so that the tables and compiled code that a first sentence needs are ready. */
const REHEARSAL =
  'Parsers rehearse a long sentence, with commas and numbers like 12, before anyone types the first one.';

/** A thread for each grammar lately used in the window. They are apart from any run's, so they answer at once. */
export class TypedParsers {
  readonly #store: Store;
  /** By grammar, least recently used first. */
  readonly #threads = new Map<number, { thread: Thread; revision: number; loaded: Promise<unknown> }>();

  /** The parses that have been asked for and not answered. */
  readonly #asked = new Set<{ grammar: number; cancellation: AbortController }>();

  constructor(store: Store) {
    this.#store = store;
  }

  /** A thread that has the grammar loaded. */
  async threadFor(grammar: number): Promise<Thread> {
    const { revision } = getItem(this.#store, grammar, 'grammar');
    let entry = this.#threads.get(grammar);
    this.#threads.delete(grammar);
    if (entry?.revision !== revision || entry.thread.dead) {
      // After an edit, a thread still at work on the old text is not waited for.
      if (entry && entry.thread.load > 0) void entry.thread.stop('the grammar was edited');
      const thread = entry?.thread.dead === false ? entry.thread : new Thread();
      entry = { thread, revision, loaded: this.#load(thread, grammar) };
    }
    this.#threads.set(grammar, entry);
    for (const [id, { thread }] of [...this.#threads].slice(0, -GRAMMARS_KEPT)) {
      if (thread.load > 0) continue;
      this.#threads.delete(id);
      void thread.stop();
    }
    await entry.loaded;
    return entry.thread;
  }

  async parse(grammar: number, sentence: Sentence | string, options: ParseOptions): Promise<Analysis> {
    const asked = { grammar, cancellation: new AbortController() };
    this.#asked.add(asked);
    try {
      for (;;) {
        const thread = await this.threadFor(grammar);
        const analysis = await this.#parseOn(thread, sentence, options, asked.cancellation.signal);
        if (analysis) return analysis;
      }
    } finally {
      this.#asked.delete(asked);
    }
  }

  /** Gives up the parses under this grammar that have been asked for so far, so that later ones need not wait. */
  cancel(grammar: number): void {
    for (const asked of this.#asked)
      if (asked.grammar === grammar) asked.cancellation.abort(new InputError('the parse was cancelled'));
  }

  async close(): Promise<void> {
    const entries = [...this.#threads.values()];
    this.#threads.clear();
    await Promise.all(entries.map(({ thread }) => thread.stop()));
  }

  /** Undefined if the thread ended before it came to this sentence. */
  async #parseOn(
    thread: Thread,
    sentence: Sentence | string,
    options: ParseOptions,
    signal: AbortSignal,
  ): Promise<Analysis | undefined> {
    signal.throwIfAborted();
    const timers = [thread.stopAfter(WINDOW_SECONDS)];
    const cancel = (): void => void timers.push(setTimeout(() => void thread.stop(), GRACE_MS));
    signal.addEventListener('abort', cancel);
    try {
      const { analyses } = await thread.call('parse', { sentences: [sentence], options });
      return analyses[0] as Analysis;
    } catch (error) {
      signal.throwIfAborted();
      if (!(error instanceof ThreadDeath)) throw error;
      if (this.#threads.size === 0) throw new InputError('the parser was stopped before it could answer');
      return error.wasRunning ? fatalAnalysis(sentence, error) : undefined;
    } finally {
      signal.removeEventListener('abort', cancel);
      for (const timer of timers) clearTimeout(timer);
    }
  }

  async #load(thread: Thread, grammar: number): Promise<void> {
    try {
      await thread.call('load', wrap(loadGrammar(this.#store, grammar)));
      // Not awaited: a fault here will show again, on the user's own sentence.
      thread
        .call('parse', { sentences: [REHEARSAL], options: { best: 10, posteriors: true } })
        .catch(() => {});
    } catch (error) {
      await thread.stop();
      throw startFailure(error as Error);
    }
  }
}
