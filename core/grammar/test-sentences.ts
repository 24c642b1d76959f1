import type { Parser, ParseStatus } from './parser.ts';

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

/** A sentence a line. `*` marks one that should have no parse, `#` starts a comment, and `ε` is the empty sentence. */
export function runTestSentences(parser: Parser, text: string): TestResult[] {
  return text.split(/\r\n|[\n\r]/).flatMap((written, index) => {
    const starred = /^\s*[*∗＊]/.test(written);
    const sentence = written.trim().slice(Number(starred)).trim();
    if (sentence === '' || (!starred && sentence.startsWith('#'))) return [];
    const tokens = /^[εϵ]$/.test(sentence) ? [] : parser.tokenize(sentence);
    const { status, count, reason } = parser.parse({ tokens }, { best: 1 });
    const passed = status === (starred ? 'no-parse' : 'parsed');
    return { line: index + 1, sentence, starred, status, count, ...(reason && { reason }), passed };
  });
}
