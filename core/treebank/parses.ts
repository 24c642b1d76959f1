import type { Problem } from '../errors.ts';
import type { Tree } from '../tree/tree.ts';
import { describeStray, readBracketed } from './penn.ts';

export interface ParserOutput {
  /** Null for a failed parse. */
  readonly tree: Tree | null;
  readonly line: number;
  readonly problem?: Problem;
}

/**
 * A parser's output, one item a sentence. `(())`, a malformed tree and a line such as `No parse` are failed parses
 * that keep their places. Comments that start with `#`, and text beside a tree such as its score, take no place.
 */
export function* readParses(text: string, file: string): Generator<ParserOutput> {
  for (const reading of readBracketed(text)) {
    const { line } = reading;
    if (reading.kind === 'tree') {
      yield { tree: reading.tree, line };
    } else if (reading.kind === 'stray') {
      if (!reading.ownLine || reading.text.startsWith('#')) continue;
      yield { tree: null, line, problem: { file, line, message: describeStray(reading.text) } };
    } else if (reading.kind === 'wordless') {
      yield { tree: null, line };
    } else {
      yield { tree: null, line, problem: { file, line, message: reading.message } };
    }
  }
}
