import type { Analysis } from '../../../core/grammar/parser.ts';

/** Parses with a grammar's unsaved text, in a worker of the window: the engine draws trees of stored grammars only. */
export class UnsavedParser {
  #worker: Worker | undefined;
  #busy = false;

  /** Ends a parse that is still going on, whose promise then never settles. */
  parse(text: string, sentence: string): Promise<Analysis> {
    if (this.#busy) this.stop();
    const worker = (this.#worker ??= new Worker(new URL('./unsaved-worker.ts', import.meta.url), {
      type: 'module',
    }));
    this.#busy = true;
    return new Promise((resolve, reject) => {
      worker.onmessage = ({ data }: MessageEvent<Analysis>): void => {
        this.#busy = false;
        resolve(data);
      };
      worker.onerror = (event): void => {
        event.preventDefault();
        this.stop();
        reject(new Error(event.message || 'The parser could not be loaded. Is Coppice still running?'));
      };
      worker.postMessage({ text, sentence });
    });
  }

  stop(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#busy = false;
  }
}
