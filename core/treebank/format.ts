import type { Problem } from '../errors.ts';
import type { Entry, Written } from './entry.ts';
import type { ParserOutput } from './parses.ts';

export interface TreebankFormat {
  /** For people. */
  readonly title: string;
  /** Whether a file's text is in this format. */
  detect(text: string): boolean;
  read(text: string, file: string): Iterable<Entry | Problem>;
  /** Reads a parser's output, where a failed parse keeps its place. Without it, `read` serves. */
  readParses?(text: string, file: string): Iterable<ParserOutput>;
}

export interface TreebankWriter {
  readonly title: string;
  readonly extension: string;
  write(sentences: Iterable<Written>): Iterable<string>;
}
