import type { Problem } from '../errors.ts';
import type { Tree } from '../tree/tree.ts';
import { setCommentsAside } from './asides.ts';
import { type Dialect, DIALECTS, interpret } from './dialects.ts';
import { describeStray, readBracketed } from './penn.ts';

export interface ParserOutput {
  /** Null for a failed parse. */
  readonly tree: Tree | null;
  readonly line: number;
  readonly problem?: Problem;
}

/**
 * A parser's output, one item a sentence. `(())`, a malformed tree and a line such as `No parse` are failed parses
 * that keep their places. Comments, and text beside a tree such as its score, take no place.
 */
export function* readParses(text: string, file: string, dialect: Dialect = 'penn'): Generator<ParserOutput> {
  const { trees, asides } = setCommentsAside(text);
  const switches = asides.filter(({ kind }) => kind === 'dialect').reverse();
  for (const reading of readBracketed(trees)) {
    const { line } = reading;
    while (switches.length > 0 && switches[switches.length - 1].offset < reading.offset) {
      const named = switches.pop()?.text;
      dialect = DIALECTS.find((known) => known === named) ?? dialect;
    }
    if (reading.kind === 'tree') {
      const sentence = interpret(reading.tree, dialect);
      if (sentence) yield { tree: sentence.tree, line };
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
