import type { Parser, ParseStatus } from './parser.ts';
import { testLineOf } from './test-items.ts';

export interface TestResult {
  readonly line: number;
  /** Without its star. */
  readonly sentence: string;
  readonly starred: boolean;
  readonly status: ParseStatus;
  readonly count: string | undefined;
  readonly reason?: string;
  /** A starred sentence passes without a parse, and any other with one. One that hit a limit never passes. */
  readonly passed: boolean;
}

/** A sentence a line, as `testLineOf` reads them. `ε` is the empty sentence. */
export function runTestSentences(parser: Parser, text: string, typed = false): TestResult[] {
  return text.split(/\r\n|[\n\r]/).flatMap((written, index) => {
    const line = testLineOf(written, typed);
    if (!line) return [];
    const { sentence, starred } = line;
    const tokens = /^[εϵ]$/.test(sentence) ? [] : parser.tokenize(sentence);
    const { status, count, reason } = parser.parse({ tokens }, { best: 1 });
    const passed = status === (starred ? 'no-parse' : 'parsed');
    return { line: index + 1, sentence, starred, status, count, ...(reason && { reason }), passed };
  });
}
