import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readStructure } from '../../../core/features/structure-reader.ts';
import { PARSE_STRATEGIES } from '../../../core/grammar/parser.ts';
import { readIfg } from '../../../core/notation/ifg/read.ts';
import { writeIfg } from '../../../core/notation/ifg/write.ts';
import { traceShieber } from '../../../core/trace/shieber.ts';
import { interactionFree } from '../../../core/unification/interaction-free.ts';
import { UnificationParser } from '../../../core/unification/unification-parser.ts';
import { naiveLatticeParses, naiveParses, summary } from '../../reference/naive-parser.ts';
import { randomFeatureGrammars, shortSentences, smallLattices } from '../../reference/random-features.ts';

/** For a longer search, set these two in the environment. */
const RUNS = Number(process.env.FUZZ_RUNS ?? 36);
const SEED = Number(process.env.FUZZ_SEED ?? 2001);
const PLAIN = ['sharing', 'atoms'];
const EVERYTHING = ['sharing', 'sharing', 'atoms', 'choices', 'demands', 'forms', 'sets'];
const FAMILIES = {
  'reentrancy and rules that build structure': { kinds: PLAIN },
  'choices and negation': { kinds: [...PLAIN, 'choices'] },
  'empty rules': { kinds: PLAIN, empty: true },
  'open categories': { kinds: PLAIN, open: true },
  probabilities: { kinds: PLAIN, probabilities: true },
  'constraining equations': { kinds: [...PLAIN, 'demands'] },
  'sets and semantic forms': { kinds: [...PLAIN, 'sets', 'forms'] },
  'everything at once': { kinds: EVERYTHING, empty: true, probabilities: true },
};

const summaries = (parses) => [...parses].map(summary).sort();

/** Calls `check` on the cases whose trees can all be built, of which a fair share must have some. */
function forParses(options, inputs, check, numRuns = RUNS) {
  let parsed = 0;
  const property = fc.property(randomFeatureGrammars(options), inputs, (grammar, input) => {
    const sentence = input.arcs ? { tokens: [], lattice: input } : { tokens: input };
    const expected = input.arcs ? naiveLatticeParses(grammar, input) : naiveParses(grammar, input);
    if (expected?.length > 0) parsed++;
    if (expected) check(grammar, sentence, expected);
  });
  fc.assert(property, { seed: SEED, numRuns, endOnFailure: true });
  expect(parsed).toBeGreaterThan(numRuns / 8);
}

function expectSameParses(grammar, sentence, expected) {
  const parser = new UnificationParser(grammar);
  for (const strategy of PARSE_STRATEGIES) {
    const { count, parses } = parser.parse(sentence, { best: 1, strategy });
    expect(count, strategy).toBe(String(expected.length));
    expect(summaries(parser.parses(sentence, strategy)), strategy).toEqual(summaries(expected));
    if (parses.length > 0)
      expect(parses[0].logProb ?? 0).toBeCloseTo(Math.max(...expected.map(({ logProb }) => logProb)));
  }
}

describe.each(Object.entries(FAMILIES))('on random grammars with %s', (_name, options) => {
  test('both strategies give the trees and structures of the naive parser', () =>
    forParses(options, shortSentences, expectSameParses));

  test('they do so on lattices', () => forParses(options, smallLattices, expectSameParses, RUNS / 4));

  test('every way down the interaction-free grammar is a parse, and its text parses alike', () =>
    forParses(
      options,
      shortSentences,
      (grammar, sentence, expected) => {
        if (expected.length === 0) return;
        const free = interactionFree(new UnificationParser(grammar), sentence);
        const ways = (category) =>
          free.rules
            .filter(({ lhs }) => lhs === category)
            .reduce(
              (sum, { rhs }) =>
                sum + rhs.reduce((product, symbol) => product * (symbol.word ? 1 : ways(symbol)), 1),
              0,
            );
        expect(free.starts.reduce((sum, start) => sum + ways(start), 0)).toBe(expected.length);
        const read = readIfg(writeIfg(grammar, free));
        expect(read.diagnostics).toEqual([]);
        expectSameParses(read.grammar, sentence, expected);
      },
      RUNS / 2,
    ));

  test('the minimal parses of Shieber’s algorithm, and all with parent pointers, are the naive parser’s', () =>
    forParses(
      options,
      shortSentences,
      (grammar, { tokens }, expected) => {
        const trace = traceShieber(grammar, tokens);
        const trees = (parses) => parses.map(({ tree }) => tree).sort();
        if (trace.verdict !== 'stopped')
          expect(trees(trace.parses.filter(({ minimal }) => minimal))).toEqual(trees(expected));
        if (trace.withPointers.verdict === 'stopped') return;
        expect(trees(trace.withPointers.parses)).toEqual(trees(expected));
        expect(trace.withPointers.parses.filter(({ minimal }) => !minimal)).toEqual([]);
      },
      RUNS / 4,
    ));
});

test('a value that the restrictor cuts off stays forbidden', () => {
  const rule = (text, word) => ({ structure: readStructure(text), rhs: [word], probability: null });
  const rules = [
    rule('[0=[cat=S], 1=[cat=A, f=?x]]', null),
    rule('[0=[cat=A, f=@forbidden ~a]]', { word: 'x' }),
  ];
  const grammar = { kind: 'lfg', conventions: { category: 'cat' }, start: readStructure('[cat=S]'), rules };
  expectSameParses(grammar, { tokens: ['x'] }, naiveParses(grammar, ['x']));
});
