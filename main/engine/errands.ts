import { InputError } from '../../core/errors.ts';
import type { GrammarSource } from '../files/grammar-formats.ts';
import { wrap } from './parcel.ts';
import { explained, Thread } from './thread.ts';
import type { Watch } from './watch.ts';
import type { WorkerCalls } from './worker-calls.ts';

const IDLE_KEPT = 3;

export interface Errand extends Pick<Watch, 'signal' | 'warn'> {
  /** The grammar that the call needs. A thread that has loaded one with the same `key` does not load it again. */
  readonly grammar?: { readonly key?: string; source(): GrammarSource };
  readonly progress?: (done: number) => void;
  /** The time limit. */
  readonly seconds?: number;
}

/** Single calls, each with a thread to itself: none waits for another, and any can be cut short. */
export class Errands {
  /** Least recently used first. */
  readonly #idle: Thread[] = [];
  readonly #busy = new Set<Thread>();
  readonly #keys = new WeakMap<Thread, string | undefined>();
  #closed = false;

  async run<K extends keyof WorkerCalls>(
    name: K,
    input: WorkerCalls[K]['input'],
    { grammar, signal, warn, progress, seconds }: Errand = {},
  ): Promise<WorkerCalls[K]['output']> {
    signal?.throwIfAborted();
    if (this.#closed) throw new InputError('the engine has closed');
    const thread = this.#take(grammar?.key);
    const cancel = (): void => void thread.stop();
    const timer = seconds === undefined ? undefined : thread.stopAfter(seconds);
    signal?.addEventListener('abort', cancel);
    try {
      if (grammar && (grammar.key === undefined || grammar.key !== this.#keys.get(thread))) {
        this.#keys.delete(thread);
        const { warnings } = await thread.call('load', wrap(grammar.source()));
        this.#keys.set(thread, grammar.key);
        for (const problem of warnings) warn?.(problem);
      }
      return await thread.call(name, input, progress);
    } catch (error) {
      signal?.throwIfAborted();
      throw explained(error);
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', cancel);
      this.#busy.delete(thread);
      if (!thread.dead) this.#idle.push(thread);
      if (this.#idle.length > IDLE_KEPT) void this.#idle.shift()?.stop();
    }
  }

  async close(): Promise<void> {
    this.#closed = true;
    await Promise.all([...this.#idle, ...this.#busy].map((thread) => thread.stop()));
  }

  /** Prefers a thread that has this grammar, and then one that has none worth keeping. */
  #take(key: string | undefined): Thread {
    const wanted = [key, undefined].map((each) =>
      this.#idle.findIndex((idle) => this.#keys.get(idle) === each),
    );
    const idle = this.#idle.splice(wanted.find((index) => index >= 0) ?? 0, 1).at(0);
    const thread = idle && !idle.dead ? idle : new Thread();
    this.#busy.add(thread);
    return thread;
  }
}
