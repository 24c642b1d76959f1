import { extname, join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { InputError } from '../../core/errors.ts';
import type { Analysis, Sentence } from '../../core/grammar/parser.ts';
import { splitTokens } from '../../core/text/tokenize.ts';
import { folderHolding } from '../files/locations.ts';
import type { Reply, Request, WorkerCalls } from './worker-calls.ts';

/** worker.ts beside the source, worker.js in the build. Threads cannot start from inside Electron's archive. */
export function workerEntry(folder = 'engine'): string {
  const path = join('main', folder, `worker${extname(import.meta.filename)}`);
  return join(folderHolding(path), path).replace(/\bapp\.asar(?=[\\/])/, 'app.asar.unpacked');
}

/** The thread ended before it answered. */
export class ThreadDeath extends Error {
  /** Whether it was working on this call, and not on an earlier one. */
  readonly wasRunning: boolean;

  constructor(cause: string, wasRunning: boolean) {
    super(cause);
    this.wasRunning = wasRunning;
  }
}

/** A thread's death in words for the user. Any other error is passed on as it is. */
export function explained(error: unknown): unknown {
  return error instanceof ThreadDeath
    ? new InputError(`this could not be finished: ${error.message}`)
    : error;
}

/** The result of a sentence that its thread did not survive. */
export function fatalAnalysis(sentence: Sentence | string, death: ThreadDeath): Analysis {
  const tokens = typeof sentence === 'string' ? splitTokens(sentence) : sentence.tokens;
  return {
    tokens,
    status: 'limit',
    reason: `the parser failed on this sentence: ${death.message}`,
    parses: [],
  };
}

/** Why a grammar did not load. An error in its text is passed on as it is. */
export function startFailure(error: Error): InputError {
  return error instanceof InputError ? error : new InputError(`the parser could not start: ${error.message}`);
}

interface Pending {
  resolve(output: unknown): void;
  reject(error: Error): void;
  progress?: (done: number) => void;
}

/** A worker thread. No call is left hanging: when the thread ends, each rejects with a ThreadDeath. */
export class Thread {
  readonly #worker: Worker;
  readonly #pending = new Map<number, Pending>();
  #lastId = 0;
  #death: string | undefined;

  constructor(entry: string = workerEntry()) {
    this.#worker = new Worker(entry, { execArgv: [] });
    this.#worker.on('message', (reply: Reply) => this.#receive(reply));
    this.#worker.on('error', ({ code, message }: NodeJS.ErrnoException) => {
      this.#death ??= code === 'ERR_WORKER_OUT_OF_MEMORY' ? 'it ran out of memory' : message;
    });
    // Replies sent before the end have all arrived by 'exit', which is not so at 'error'.
    this.#worker.on('exit', () => {
      const cause = (this.#death ??= 'its thread stopped');
      [...this.#pending.values()].forEach((call, index) => call.reject(new ThreadDeath(cause, index === 0)));
      this.#pending.clear();
    });
  }

  get dead(): boolean {
    return this.#death !== undefined;
  }

  /** Calls not yet answered. */
  get load(): number {
    return this.#pending.size;
  }

  call<K extends keyof WorkerCalls>(
    name: K,
    input: WorkerCalls[K]['input'],
    progress?: (done: number) => void,
  ): Promise<WorkerCalls[K]['output']> {
    return new Promise((resolve, reject) => {
      if (this.#death !== undefined) throw new ThreadDeath(this.#death, false);
      const request: Request<K> = { id: ++this.#lastId, name, input };
      this.#worker.postMessage(request);
      this.#pending.set(request.id, { resolve, reject, progress });
    });
  }

  /** Ends the thread, even in the middle of a sentence. */
  async stop(cause = 'it was stopped'): Promise<void> {
    this.#death ??= cause;
    await this.#worker.terminate();
  }

  /** A time limit. Clear the timer when the work is done. */
  stopAfter(seconds: number): NodeJS.Timeout {
    return setTimeout(() => void this.stop(`it took over ${seconds} seconds`), seconds * 1000);
  }

  #receive(reply: Reply): void {
    const call = this.#pending.get(reply.id);
    if ('progress' in reply) return call?.progress?.(reply.progress);
    this.#pending.delete(reply.id);
    if ('problem' in reply) call?.reject(new InputError(reply.problem.message, reply.problem));
    else call?.resolve(reply.output);
  }
}
