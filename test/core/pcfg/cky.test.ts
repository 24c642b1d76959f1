import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createParser } from '../../../core/grammar/grammar.ts';
import { ruleKey } from '../../../core/grammar/rule.ts';
import { DEFAULT_TRAINING } from '../../../core/pcfg/treebank-grammar.ts';
import { MAX_TOKENS } from '../../../core/pcfg/treebank-parser.ts';
import { expectBruteForce } from '../../reference/agreement.ts';

/** Rules as `[lhs, 'children or a lower-case word', probability]`; the first left side is the start. */
function grammarOf(rows) {
  const rules = rows.map(([lhs, rhs, probability]) => {
    return { lhs, rhs: rhs.split(' '), lexical: /^[a-z]$/.test(rhs), count: 1, probability };
  });
  const names = new Set(rules.flatMap(({ lhs, rhs, lexical }) => (lexical ? [lhs] : [lhs, ...rhs])));
  const categories = [...names].map((name) => ({ name, label: name }));
  const training = { ...DEFAULT_TRAINING, model: 'plain' };
  return { kind: 'treebank', training, start: rows[0][0], categories, rules };
}

const parserOf = (rows) => createParser(grammarOf(rows));
const repeated = (word, count) => Array(count).fill(word);

function catalan(n) {
  let value = 1n;
  for (let k = 0n; k < n; k++) value = (value * (4n * k + 2n)) / (k + 2n);
  return value;
}

const BINARY = [
  ['S', 'S S', 0.4],
  ['S', 'a', 0.6],
];

test('counts, k-best, probabilities, entropy and posteriors agree with brute force on random grammars', () => {
  const phrase = fc.constantFrom('S', 'A', 'B');
  const children = fc.array(fc.constantFrom('S', 'A', 'B', 'X', 'Y'), { minLength: 1, maxLength: 4 });
  const right = fc.oneof(
    { arbitrary: children.map((names) => names.join(' ')), weight: 5 },
    fc.constantFrom('x', 'y'),
  );
  const rows = fc.array(fc.tuple(phrase, right, fc.integer({ min: 1, max: 9 })), {
    minLength: 8,
    maxLength: 24,
    size: 'max',
  });
  const sentence = fc.array(fc.constantFrom('x', 'y'), { minLength: 1, maxLength: 7 });
  let ambiguous = 0;
  const property = fc.property(
    rows,
    fc.array(sentence, { minLength: 3, maxLength: 3 }),
    (random, sentences) => {
      const fixed = [
        ['S', 'A B', 2],
        ['A', 'X', 2],
        ['B', 'Y', 2],
        ['X', 'x', 3],
        ['Y', 'y', 3],
        ['Y', 'x', 1],
      ];
      const grammar = grammarOf([...fixed, ...random]);
      const distinct = [...new Map(grammar.rules.map((rule) => [ruleKey(rule), rule])).values()];
      const total = (lhs) =>
        distinct.reduce((sum, rule) => sum + (rule.lhs === lhs ? rule.probability : 0), 0);
      const rules = distinct.map((rule) => ({ ...rule, probability: rule.probability / total(rule.lhs) }));
      const parser = createParser({ ...grammar, rules });
      const spelled = rules.map((rule) => ({
        ...rule,
        rhs: rule.lexical ? [{ word: rule.rhs[0] }] : rule.rhs,
      }));
      for (const words of sentences) if (expectBruteForce(parser, spelled, 'S', words) > 1) ambiguous++;
    },
  );
  fc.assert(property, { seed: 7, numRuns: 120 });
  expect(ambiguous).toBeGreaterThan(100);
});

test('four words under S → S S have 5 parses of 0.0082944', () => {
  const { count, parses, entropy } = parserOf(BINARY).parse({ tokens: repeated('a', 4) }, { best: 10 });
  expect(count).toBe('5');
  expect(parses.map(({ logProb }) => Math.exp(logProb).toFixed(7))).toEqual(repeated('0.0082944', 5));
  expect(entropy).toBeCloseTo(Math.log2(5), 10);
});

test('a count has every digit below 2^53, and beyond that on request', () => {
  const count = (size, exactCount) =>
    parserOf(BINARY).parse({ tokens: repeated('a', size) }, { best: 1, exactCount }).count;
  expect(count(31, false)).toBe(String(catalan(30n)));
  expect(count(40, false)).toBe('6.804253717e+20');
  expect(count(40, true)).toBe('680425371729975800390');
  expect(count(200, true)).toBe(String(catalan(199n)));
});

test('the longest sentence keeps its closed forms where doubles would underflow and overflow', () => {
  const size = MAX_TOKENS;
  const tags = [...'TUVWXYZ'];
  const rows = [
    ['S', 'S S', 0.3],
    ...tags.flatMap((tag) => [
      ['S', tag, 0.1],
      [tag, 'a', 1e-6],
    ]),
  ];
  const analysis = parserOf(rows).parse({ tokens: repeated('a', size) }, { best: 1, posteriors: true });
  const digits = String(catalan(BigInt(size - 1)) * 7n ** BigInt(size));
  const logCount = Math.log(Number(`0.${digits.slice(0, 17)}`)) + digits.length * Math.LN10;
  const each = (size - 1) * Math.log(0.3) + size * Math.log(1e-7);
  expect(analysis.count).toMatch(
    new RegExp(`^${digits[0]}\\.${digits.slice(1, 7)}\\d*e\\+${digits.length - 1}$`),
  );
  expect(analysis.parses[0].logProb).toBeCloseTo(each, 6);
  expect(analysis.logProb).toBeCloseTo(each + logCount, 6);
  expect(analysis.entropy).toBeCloseTo(logCount / Math.LN2, 5);
  const pair = analysis.constituents.find(({ start, end }) => start === 17 && end === 19);
  expect(pair.posterior).toBeCloseTo(size / (4 * size - 6), 9);
});

test('a parse is measured right beside useless phrases that are 10^600 times as likely', () => {
  const rows = [
    ['S', 'T S', 1e-10],
    ['S', 'T E', 1 - 1e-10],
    ['J', 'T J', 0.9],
    ['J', 'T E', 0.1],
    ['T', 'a', 1],
    ['E', 'e', 1],
  ];
  const analysis = parserOf(rows).parse(
    { tokens: [...repeated('a', 61), 'e'] },
    { best: 2, posteriors: true },
  );
  expect(analysis).toMatchObject({ status: 'parsed', count: '1', entropy: 0 });
  expect(analysis.logProb).toBeCloseTo(60 * Math.log(1e-10), 6);
  expect(analysis.constituents.map(({ posterior }) => posterior.toFixed(6))).toEqual(
    repeated('1.000000', 123),
  );
});

test('a sentence past the limit gets `limit`, and the parser goes on', () => {
  const parser = parserOf(BINARY);
  const long = parser.parse({ tokens: repeated('a', MAX_TOKENS + 1) }, { best: 1 });
  expect(long).toMatchObject({
    status: 'limit',
    reason: 'the sentence has 501 tokens, and the limit is 500',
  });
  expect(parser.parse({ tokens: ['a'] }, { best: 1 }).parses[0].tree).toBe('(S a)');
});

test('without a parse, the largest fragments are glued under the root and an unknown tag is named', () => {
  const parser = parserOf([
    ['ROOT', 'P V', 1],
    ['P', 'D N', 1],
    ['D', 'd', 1],
    ['N', 'n', 1],
    ['V', 'v', 1],
  ]);
  expect(parser.parse({ tokens: [...'vdn'] }, { best: 1 })).toMatchObject({
    status: 'no-parse',
    count: '0',
    fallback: '(ROOT (V v) (P (D d) (N n)))',
  });
  expect(parser.parse({ tokens: [...'dnq'], tags: [...'DNQ'] }, { best: 1 })).toMatchObject({
    reason: 'token 3, "q": the grammar has no tag Q',
    fallback: '(ROOT (P (D d) (N n)) (Q q))',
  });
});
