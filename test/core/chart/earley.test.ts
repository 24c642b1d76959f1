import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CfgParser } from '../../../core/chart/cfg-parser.ts';
import { loadCfg } from '../../../core/grammar/cfg-file.ts';
import { createParser } from '../../../core/grammar/grammar.ts';
import { expectBruteForce } from '../../reference/agreement.ts';
import { allTrees } from '../../reference/brute-force.ts';
import { randomPcfgs, sentences } from '../../reference/random-grammars.ts';
import { estimate, treesIn } from '../../reference/treebanks.ts';

const parserOf = (text) => new CfgParser(loadCfg(text.replaceAll(';', '\n')));
const parse = (grammar, text, options = {}) =>
  parserOf(grammar).parse({ tokens: text.split(' ').filter(Boolean) }, { best: 5, ...options });

test('Earley agrees with brute force on random grammars with empty rules, cycles and words in long rules', () => {
  let ambiguous = 0;
  const property = fc.property(randomPcfgs, sentences(5), (cfg, inputs) => {
    const parser = new CfgParser(cfg);
    for (const words of inputs) if (expectBruteForce(parser, cfg.productions, 'S', words) > 1) ambiguous++;
  });
  fc.assert(property, { seed: 11, numRuns: 150 });
  expect(ambiguous).toBeGreaterThan(100);
});

test('without probabilities, the parses listed are exactly those of brute force', () => {
  const property = fc.property(randomPcfgs, sentences(7), ({ productions }, inputs) => {
    const few = productions.slice(0, 8);
    const parser = new CfgParser({
      start: 'S',
      productions: few.map((rule) => ({ ...rule, probability: null })),
    });
    for (const tokens of inputs) {
      const expected = allTrees(few, 'S', tokens)?.map(({ tree }) => tree);
      if (expected)
        expect([...parser.parses({ tokens })].map(({ tree }) => tree).sort()).toEqual(expected.sort());
    }
  });
  fc.assert(property, { seed: 12, numRuns: 600 });
});

test.each(['plain', 'markov'])('Earley and CKY give a %s grammar the same figures', (model) => {
  const trees = treesIn(`(S (NP (N we)) (VP (V saw) (NP (NP (N men)) (PP (P with) (NP (N hats))))))
    (S (NP (S (VP (V running)))) (VP (V tires) (NP (N men)) (PP (P with) (NP (N hats))))) (S (NP (N men)))`);
  const parser = createParser(estimate(trees, { model, vertical: 1 }));
  const tokens = 'we saw men with hats with hats'.split(' ');
  const arcs = tokens.map((word, from) => ({ from, to: from + 1, word, logProb: 0 }));
  const cky = parser.parse({ tokens }, { best: 1 });
  const earley = parser.parse(
    { tokens: [], lattice: { states: 8, arcs, finals: [{ state: 7, logProb: 0 }] } },
    { best: 1 },
  );
  expect(earley).toMatchObject({ tokens, count: cky.count, cyclic: true });
  for (const figure of ['logProb', 'entropy']) expect(earley[figure]).toBeCloseTo(cky[figure], 9);
  expect(earley.parses[0].logProb).toBeCloseTo(cky.parses[0].logProb, 9);
});

test('40 words under S → S S have Catalan(39) parses', () => {
  expect(parse("S -> S S | 'a'", 'a '.repeat(40), { exactCount: true }).count).toBe('680425371729975800390');
});

test('an adjective can fill any of three optional places', () => {
  expect(parse("S -> O O O 'n'; O -> ε | 'adj'", 'adj n').count).toBe('3');
});

test('a loop through an empty rule is reported, and its one cycle-free tree listed', () => {
  expect(parse("S -> O S | 'a'; O -> ε", 'a')).toMatchObject({
    cyclic: true,
    count: '1',
    parses: [{ tree: '(S a)' }],
  });
});

test('the sum over a nonlinear loop of empty rules is the least root of its equation', () => {
  // x = 0.6 x² + 0.4 has the roots 2/3 and 1.
  expect(Math.exp(parse("S -> E 'a' [1]; E -> E E [0.6] | ε [0.4]", 'a').logProb)).toBeCloseTo(2 / 3, 12);
});

test.each([
  ['left recursion', "S -> S 'a' | 'a'", (size) => 'a '.repeat(size)],
  ['right recursion', "S -> 'a' S | 'a'", (size) => 'a '.repeat(size)],
  ['right recursion that ends in an empty rule', "S -> 'a' S | ε", (size) => 'a '.repeat(size)],
  ['right recursion before an empty symbol', "S -> 'a' S E | 'a'; E -> ε", (size) => 'a '.repeat(size)],
  [
    'right recursion that needs two words of lookahead',
    "S -> A 'a' 'b'; A -> 'a' A | ε",
    (size) => `${'a '.repeat(size)}b`,
  ],
  [
    'right recursion through unary rules',
    "S -> W T | W; T -> U; U -> S; W -> 'a'",
    (size) => 'a '.repeat(size),
  ],
  ['centre embedding', "S -> 'a' S 'b' | 'a' 'b'", (size) => 'a '.repeat(size / 2) + 'b '.repeat(size / 2)],
])('the chart grows linearly under %s, and 10,000 tokens have their one parse', (_name, grammar, input) => {
  const edges = (size) => parserOf(grammar).forest({ tokens: input(size).trim().split(' ') }).lefts.length;
  expect(edges(10_000) / edges(1000)).toBeLessThan(10.2);
  const { count, parses, tokens } = parse(grammar, input(10_000));
  expect(count).toBe('1');
  expect(parses[0].tree.match(/\b[ab]\b/g)).toEqual(tokens);
});

test('tags are taken as categories, or as words where the grammar has no such category', () => {
  const sentence = { tokens: ['the', 'cat'], tags: ['D', 'N'] };
  for (const grammar of ["NP -> D N; D -> 'a'; N -> 'dog'", "NP -> 'D' 'N'", "NP -> D N; D -> 'a'"]) {
    expect(parserOf(grammar).parse(sentence, { best: 1 }).parses).toEqual([{ tree: '(NP (D the) (N cat))' }]);
  }
});

test('prose is tokenized to suit the grammar', () => {
  const parser = parserOf(`S -> 'book' 'it' ',' 'New York' | "don't" | 'U.S.'`);
  expect(parser.tokenize('Book it, New York.')).toEqual(['book', 'it', ',', 'New York']);
  expect(parser.tokenize("don't U.S.")).toEqual(["don't", 'U.S.']);
});

const TOY = "S -> NP VP; NP -> D N; VP -> V | V NP; D -> 'the'; N -> 'dog' | 'cat'; V -> 'sees'";

test('an unknown word is named with its near misses', () => {
  const { reason, diagnosis } = parse(TOY, 'the dgo sees the Cat');
  expect(diagnosis.unknown).toEqual([
    { position: 1, word: 'dgo', suggestions: ['dog'] },
    { position: 4, word: 'Cat', suggestions: ['cat'] },
  ]);
  expect(reason).toContain('"dgo" (did you mean "dog"?)');
});

test('a failure names the first word at which no analysis goes on, what was expected, and the fragments', () => {
  const { reason, diagnosis } = parse(TOY, 'the dog sees cat the cat');
  expect(diagnosis.stuck).toEqual({
    position: 3,
    word: 'cat',
    categories: ['NP'],
    words: ['the'],
    couldEnd: true,
  });
  expect(diagnosis.fragments.map(({ tree }) => tree)).toEqual([
    '(S (NP (D the) (N dog)) (VP (V sees)))',
    '(N cat)',
    '(NP (D the) (N cat))',
  ]);
  expect(reason).toContain('no analysis goes on at word 4, "cat": expected NP (such as "the") or the end');
  expect(parse(TOY, 'the dog').reason).toContain('the input ends too soon: expected VP');
});

test('a wrong start symbol is pointed out', () => {
  expect(parse("N -> 'Kim'; V -> 'left'; S -> N V", 'Kim left').reason).toContain(
    'the start symbol is N, but S covers the sentence',
  );
});

test('a word after a whole sentence is the one that is blamed', () => {
  expect(parse("S -> NP VP; NP -> 'Kim'; VP -> 'left'", 'Kim left Kim').reason).toContain(
    'no analysis goes on at word 3, "Kim": expected the end of the sentence',
  );
});
