import { InputError } from '../../core/errors.ts';
import type { Context } from './perform.ts';

/**
 * The lines of a file or of standard input, without the blank ones.
 * The engine numbers the sentences that it is given, and this leads those numbers back to lines.
 */
export class SentenceLines implements AsyncIterable<string> {
  readonly name: string;
  readonly #file: string | undefined;
  readonly #context: Context;
  readonly #sentenceLines: number[] = [];
  readonly #blankLines: number[] = [];
  #blanksPassed = 0;
  #readingFailure: unknown;

  constructor(file: string | undefined, context: Context) {
    this.name = file ?? 'standard input';
    this.#file = file;
    this.#context = context;
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<string> {
    const { messages, reading, watch } = this.#context;
    const { readLines } = await import('../files/text.ts');
    if (this.#file === undefined && process.stdin.isTTY) {
      messages.endProgress();
      messages.note('Type a sentence a line. Ctrl-D ends.');
    }
    const decoding = { encoding: reading.encoding, warn: watch.warn };
    let number = 0;
    try {
      for await (const line of readLines(this.#file ?? process.stdin, decoding)) {
        const blank = line.trim() === '';
        (blank ? this.#blankLines : this.#sentenceLines).push(++number);
        if (!blank) yield line;
      }
    } catch (error) {
      this.#readingFailure = error;
      throw error;
    }
  }

  lineOf(sentence: number): number {
    return this.#sentenceLines[sentence - 1];
  }

  /** How many blank lines come before this line and were not counted by an earlier call. */
  passBlanksBefore(line: number): number {
    const passed = this.#blanksPassed;
    while (this.#blankLines[this.#blanksPassed] < line) this.#blanksPassed++;
    return this.#blanksPassed - passed;
  }

  /** Gives the engine's complaint about a sentence the number of its line. */
  placed(error: unknown): unknown {
    if (!(error instanceof InputError) || error === this.#readingFailure) return error;
    const { file, line, column, message } = error.problem;
    if (file !== this.name || line === undefined) return error;
    return new InputError(message, { file, line: this.lineOf(line) ?? line, column });
  }
}
