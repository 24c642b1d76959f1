import { expect } from 'vitest';
import { readLfg } from '../../../../core/notation/lfg/read.ts';
import { UnificationParser } from '../../../../core/unification/unification-parser.ts';

export const STRATEGIES = ['interleaved', 'backbone-first'] as const;

export function errorsOf(text: string) {
  return readLfg(text).diagnostics.filter(({ severity }) => severity === 'error');
}

/** Parses with a grammar that must have no errors. Counts must be the same under both strategies. */
export function lfgParser(text: string) {
  expect(errorsOf(text)).toEqual([]);
  const parser = new UnificationParser(readLfg(text).grammar);
  const parse = (sentence: string) => parser.parse({ tokens: sentence.split(' ') }, { best: 1 });
  const count = (sentence: string) => {
    const [first, second] = STRATEGIES.map(
      (strategy) => parser.parse({ tokens: sentence.split(' ') }, { best: 1, strategy }).count,
    );
    expect(second, sentence).toBe(first);
    return Number(first);
  };
  return { parser, parse, count, counts: (...sentences: string[]) => sentences.map(count) };
}
