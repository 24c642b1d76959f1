import type { Context } from './perform.ts';

/** The lines of a file or of standard input. Blank ones have no result, so their places are remembered here. */
export class SentenceLines implements AsyncIterable<string> {
  readonly name: string;
  readonly #file: string | undefined;
  readonly #context: Context;
  readonly #blankLines: number[] = [];
  #blanksPassed = 0;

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
    for await (const line of readLines(this.#file ?? process.stdin, decoding)) {
      number++;
      if (line.trim() === '') this.#blankLines.push(number);
      yield line;
    }
  }

  /** How many blank lines come before this line and were not counted by an earlier call. */
  passBlanksBefore(line: number): number {
    const passed = this.#blanksPassed;
    while (this.#blankLines[this.#blanksPassed] < line) this.#blanksPassed++;
    return this.#blanksPassed - passed;
  }
}
