import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadCfg } from '../../../core/grammar/cfg-file.ts';
import { createParser } from '../../../core/grammar/grammar.ts';
import { sentenceLattice } from '../../../core/lattice/lattice.ts';
import { perplexityOf } from '../../../core/prefix/perplexity.ts';
import { createPredictor } from '../../../core/prefix/surprisal.ts';
import { totalProbability } from '../../reference/brute-force.ts';
import { estimate, taggedOf, treebank, treesIn, wordsOf } from '../../reference/treebanks.ts';
import { needData } from '../../shared-data.ts';

const grammarOf = (text) => loadCfg(text.replaceAll('; ', '\n'));
const tokensOf = (text) => text.split(' ').filter(Boolean);
const run = (grammar, text) => createPredictor(grammarOf(grammar)).surprisals({ tokens: tokensOf(text) });
const prefixes = ({ words }) => words.map(({ prefixLogProb }) => Math.exp(prefixLogProb ?? -Infinity));
const near = (values, digits = 12) => values.map((value) => expect.closeTo(value, digits));

test.each([0.6, 0.9, 0.501, 0.5])(
  "Stolcke's S → a [%d] | S S gives a a a the prefixes 1, q and (1 + p)q²",
  (p) => {
    const q = 1 - p;
    const result = run(`S -> 'a' [${p}] | S S [${q}]`, 'a a a');
    expect(prefixes(result)).toEqual(near([1, q, (1 + p) * q * q], 11));
    expect(Math.exp(result.logProb)).toBeCloseTo(2 * p ** 3 * q ** 2, 12);
  },
);

test('mass lost to endless trees is in no prefix, and the first word pays for it', () => {
  const result = run("S -> 'a' [0.25] | S S [0.75]", 'a a');
  expect(prefixes(result)).toEqual(near([1 / 3, 1 / 3 - 0.25]));
  expect(result.words[0].surprisal).toBeCloseTo(Math.log2(3), 12);
  const bits = result.words[0].surprisal + result.words[1].surprisal + result.endSurprisal;
  expect(bits).toBeCloseTo(-Math.log2(0.75 * 0.25 ** 2), 12);
});

test('rules that do not sum to 1 are used as given', () => {
  const result = run("S -> 'a' B [1.0]; B -> 'b' [0.9] | 'c' [0.6]", 'a c');
  expect(prefixes(result)).toEqual(near([1.5, 0.6]));
});

test('a category that is only ever empty may be on the edge of diverging', () => {
  const result = run("S -> E 'a' E [1.0]; E -> E E [0.5] | [0.5]", 'a');
  expect([...prefixes(result), result.logProb]).toEqual(near([1, 0]));
});

test.each(["S -> S S [0.6] | 'a' [0.6]", "S -> S [1.0] | 'a' [0.5]", "S -> S S [0.5] | 'a' [0.500001]"])(
  '%s is refused, since its sums diverge',
  (text) => expect(() => run(text, 'a')).toThrow(/trees of S have no finite sum/),
);

test('a divergent category that no sentence uses does no harm', () => {
  const result = run(
    "S -> 'a' [0.5] | X Dead [0.5]; Dead -> Dead 'b' [1.0]; X -> X X [0.9] | 'x' [0.9]",
    'a',
  );
  expect(prefixes(result)).toEqual(near([0.5]));
});

test('a grammar without probabilities is refused, and so is a lattice', () => {
  expect(() => run("S -> 'a'", 'a')).toThrow(/no probabilities/);
  const predictor = createPredictor(grammarOf("S -> 'a' [1.0]"));
  expect(() => predictor.surprisals({ tokens: [], lattice: sentenceLattice(['a']) })).toThrow(
    /not for lattices/,
  );
});

test('from an impossible word on, all is null', () => {
  expect(run("S -> 'a' 'b' [1.0]", 'a x b')).toEqual({
    words: [
      { token: 'a', prefixLogProb: 0, surprisal: 0, unknown: false },
      { token: 'x', prefixLogProb: null, surprisal: null, unknown: true },
      { token: 'b', prefixLogProb: null, surprisal: null, unknown: false },
    ],
    endSurprisal: null,
    logProb: null,
  });
});

test.each([
  ["S -> S 'a' [0.01] | 'a' [0.99]", 10_000],
  ["S -> 'a' S [0.01] | 'a' [0.99]", 600],
])('%s does not underflow over %d words', (text, length) => {
  const { words, logProb } = run(text, 'a '.repeat(length));
  expect(words.at(-1).surprisal).toBeCloseTo(-Math.log2(0.01), 10);
  expect(logProb).toBeCloseTo((length - 1) * Math.log(0.01) + Math.log(0.99), 6);
});

test('an analysis that falls 10⁻⁶⁰⁰ behind still wins at the last word', () => {
  const text = "S -> A 'x' [0.5] | B 'y' [0.5]; A -> A 'a' [0.9] | [0.1]; B -> B 'a' [0.009] | [0.991]";
  const { logProb } = run(text, `${'a '.repeat(300)} y`);
  expect(logProb).toBeCloseTo(Math.log(0.5 * 0.991) + 300 * Math.log(0.009), 8);
});

test('tags are the terminals of a written grammar, with or without words under them', () => {
  const grammar = grammarOf("S -> D N [0.7] | N [0.3]; N -> 'cat' [0.8]");
  const sentence = { tokens: ['a', 'dog'], tags: ['D', 'N'] };
  const result = createPredictor(grammar).surprisals(sentence);
  expect(prefixes(result)).toEqual(near([0.7, 0.7]));
  expect(result.logProb).toBeCloseTo(createParser(grammar).parse(sentence, { best: 1 }).logProb, 12);
});

/** By definition: the prefix is a chain of states, the last of which loops on every word. */
function prefixByIteration(rules, words) {
  const last = words.length;
  const sums = new Map();
  const weight = (symbol, from, to) =>
    typeof symbol === 'string'
      ? (sums.get(symbol + from + to) ?? 0)
      : Number(from === last ? to === last : to === from + 1 && words[from] === symbol.word);
  function sequence([first, ...rest], from, to) {
    if (first === undefined) return Number(from === to);
    let sum = 0;
    for (let split = from; split <= to; split++)
      sum += weight(first, from, split) * sequence(rest, split, to);
    return sum;
  }
  for (let from = last; from >= 0; from--) {
    for (let to = from; to <= last; to++) {
      for (let changed = true; changed;) {
        changed = false;
        for (const [lhs, own] of Map.groupBy(rules, (rule) => rule.lhs)) {
          const sum = own.reduce((total, rule) => total + rule.probability * sequence(rule.rhs, from, to), 0);
          changed ||= sum > weight(lhs, from, to);
          sums.set(lhs + from + to, sum);
        }
      }
    }
  }
  return weight('S', 0, last);
}

test('prefixes and sentences have the probabilities of brute force under random grammars', () => {
  const rule = fc.record({
    lhs: fc.constantFrom('S', 'A', 'B'),
    rhs: fc.array(fc.constantFrom('S', 'A', 'B', { word: 'a' }, { word: 'b' }), { maxLength: 4 }),
    probability: fc.integer({ min: 1, max: 9 }),
  });
  const grammars = fc.uniqueArray(rule, {
    minLength: 6,
    maxLength: 12,
    selector: (r) => JSON.stringify([r.lhs, r.rhs]),
  });
  let possible = 0;
  fc.assert(
    fc.property(grammars, fc.array(fc.constantFrom('a', 'b'), { maxLength: 4 }), (counts, tokens) => {
      const total = (lhs) =>
        counts.reduce((sum, other) => sum + (other.lhs === lhs ? other.probability : 0), 0);
      const productions = counts.map((one) => ({
        ...one,
        probability: (0.97 * one.probability) / total(one.lhs),
      }));
      const result = createPredictor({ kind: 'cfg', text: '', start: 'S', productions }).surprisals({
        tokens,
      });
      const expected = [
        ...tokens.map((_, at) => prefixByIteration(productions, tokens.slice(0, at + 1))),
        totalProbability(productions, 'S', tokens),
      ];
      expect([...result.words.map((word) => word.prefixLogProb), result.logProb]).toEqual(
        expected.map((sum) => (sum > 0 ? expect.closeTo(Math.log(sum), 9) : null)),
      );
      if (result.logProb !== null) possible++;
    }),
    { numRuns: 400, seed: 1 },
  );
  expect(possible).toBeGreaterThan(80);
});

const TREES = treesIn(`
  (S (NP (D the) (N cat)) (VP (V saw) (NP (NP (N dogs)) and (NP (D the) (N saw)))))
  (S (NP (NP (N dogs)) (PP (P with) (NP it))) (VP (VP (V sleep))))`);

test.each(['plain', 'markov'])(
  'under %s, a prefix of tags is its sentence plus all its continuations',
  (model) => {
    const predictor = createPredictor(estimate(TREES, { model }));
    const of = (tags) => predictor.surprisals({ tokens: tags, tags });
    const all = ['D', 'N', 'V', 'P', 'NP', '@word@NP'];
    const start = ['D', 'N', 'V'];
    const onward = all.reduce((sum, tag) => sum + prefixes(of([...start, tag])).at(-1), 0);
    expect(Math.exp(of(start).logProb ?? -Infinity) + onward).toBeCloseTo(prefixes(of(start)).at(-1), 12);
    expect(onward).toBeGreaterThan(0);
  },
);

test('under plain, the probabilities of all first words sum to 1', () => {
  const predictor = createPredictor(estimate(TREES, { model: 'plain' }));
  const firsts = tokensOf('the cat saw dogs and with it sleep').map((word) =>
    predictor.surprisals({ tokens: [word] }),
  );
  expect(firsts.flatMap(prefixes).reduce((a, b) => a + b)).toBeCloseTo(1, 12);
  expect(predictor.surprisals({ tokens: ['the', 'emu'] }).words.map(({ unknown }) => unknown)).toEqual([
    false,
    true,
  ]);
});

test.for(['plain', 'markov'])(
  "on GUM, the surprisals under %s add up to CKY's sentence probability",
  (model, context) => {
    needData(context);
    const grammar = estimate(treebank('gum/dev'), { model });
    const [predictor, parser] = [createPredictor(grammar), createParser(grammar)];
    const trees = treebank('gum/dev')
      .filter((tree) => wordsOf(tree).tokens.length === 9)
      .slice(0, 5);
    const unknown = { tokens: tokensOf('The blorps were zibbling .') };
    for (const sentence of [...trees.map(wordsOf), ...trees.map(taggedOf), unknown]) {
      const { words, endSurprisal } = predictor.surprisals(sentence);
      const bits = words.reduce((sum, { surprisal }) => sum + surprisal, endSurprisal);
      expect(-bits * Math.LN2).toBeCloseTo(parser.parse(sentence, { best: 1 }).logProb, 9);
    }
  },
);

test('perplexity counts the end as a prediction, and leaves out impossible sentences', () => {
  const all = ['a b', '', 'b', 'a x'].map((text) =>
    run("S -> 'a' S [0.25] | 'b' S [0.25] | [0.25] | 'c' [0.25]", text),
  );
  expect(perplexityOf(all)).toEqual({
    sentences: 3,
    tokens: 3,
    leftOut: 1,
    unknownTokens: 0,
    logProb: expect.closeTo(6 * Math.log(0.25), 12),
    perplexity: expect.closeTo(4, 12),
  });
  expect(perplexityOf([]).perplexity).toBeNull();
});
