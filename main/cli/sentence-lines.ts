import { existsSync } from 'node:fs';
import { InputError } from '../../core/errors.ts';
import { testLineOf, usualItemFields } from '../../core/grammar/test-items.ts';
import type { Lines, SentenceRequest } from '../engine/sentences.ts';
import type { Context } from './perform.ts';
import { UsageError } from './usage.ts';

export interface SentenceFlags {
  readonly input: Lines['format'];
  readonly corpus?: string;
  readonly goldTags?: boolean;
}

export function checkSentenceFlags(file: string | undefined, flags: SentenceFlags): void {
  if (file !== undefined && flags.corpus !== undefined)
    throw new UsageError('give a file or --corpus, not both');
  if (flags.goldTags && flags.corpus === undefined) {
    throw new UsageError('--gold-tags needs --corpus; for lines of word/TAG, use --input tagged');
  }
}

const TREE = /^\s*\(\s*(?:[A-Z][^\s()|]*\s*)?(?:\([A-Z][^\s()|]*(?: |$)|$)/;

/** The lines of a file or of standard input. Blank ones have no result, so their places are remembered here. */
export class SentenceLines implements AsyncIterable<string> {
  readonly name: string;
  readonly #file: string | undefined;
  readonly #context: Context;
  readonly #blankLines: number[] = [];
  #blanksPassed = 0;
  #fromItems = false;

  constructor(file: string | undefined, context: Context) {
    this.name = file ?? 'standard input';
    this.#file = file;
    this.#context = context;
  }

  [Symbol.asyncIterator](): AsyncGenerator<string> {
    return this.#sentences(false);
  }

  /** A test suite's lines lose their stars, and its comments are blank. */
  async *#sentences(typed: boolean): AsyncGenerator<string> {
    let number = 0;
    let isSuite: boolean | undefined;
    for await (const written of this.asWritten()) {
      number++;
      if (isSuite === undefined && TREE.test(written))
        this.#context.messages.warn({
          file: this.name,
          message: 'this looks like trees, and is read as text: for their sentences, use --corpus',
        });
      if (written.trim() !== '')
        isSuite ??= typed || this.#fromItems || usualItemFields(written) !== undefined;
      const line = isSuite ? (testLineOf(written, typed)?.sentence ?? '') : written;
      if (line.trim() === '') this.#blankLines.push(number);
      yield line;
    }
  }

  /** With their stars. An [incr tsdb()] profile or `item` file comes as a plain list. */
  async *asWritten(): AsyncGenerator<string> {
    const { messages, reading, watch } = this.#context;
    const { readLines } = await import('../files/text.ts');
    if (this.#file === undefined && process.stdin.isTTY) {
      messages.endProgress();
      messages.note('Type a sentence a line. Ctrl-D ends.');
    }
    const decoding = { encoding: reading.encoding, warn: watch.warn };
    if (this.#file === undefined) return yield* readLines(process.stdin, decoding);
    if (!existsSync(this.#file)) this.#explainAbsence(this.#file);
    const { text, fromItems } = (await import('../files/test-suites.ts')).readSuite(this.#file, decoding);
    this.#fromItems = fromItems;
    if (text !== '') yield* text.replace(/\n$/, '').split('\n');
  }

  /** Throws if what was given in place of a file looks like something else. */
  #explainAbsence(file: string): void {
    const isCorpus = this.#context.operations
      .items()
      .some(({ kind, name }) => kind === 'corpus' && name === file);
    if (isCorpus) throw new InputError('this is a stored corpus and no file: use --corpus', { file });
    if (/\s/.test(file) && !/[/\\]|\.\w+$/.test(file))
      throw new InputError(`there is no such file: for a sentence, write echo "${file}" | coppice …`, {
        file,
      });
  }

  /** These lines, unless the flags name a corpus. */
  orCorpus({ input, corpus, goldTags = false }: SentenceFlags): SentenceRequest['input'] {
    if (corpus === undefined)
      return { lines: this, format: input, file: this.name, asList: () => this.#sentences(true) };
    return { corpus: this.#context.reference(corpus), goldTags };
  }

  /** How many blank lines come before this line and were not counted by an earlier call. */
  passBlanksBefore(line: number): number {
    const passed = this.#blanksPassed;
    while (this.#blankLines[this.#blanksPassed] < line) this.#blanksPassed++;
    return this.#blanksPassed - passed;
  }
}
