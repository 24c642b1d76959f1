import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CSV_BOM, csvLine } from '../../../main/output/csv.ts';
import { exactDigits, figuresOf } from '../../../renderer/views/parse/figures.ts';
import { parsesCsv } from '../../../renderer/views/parse/parses-csv.ts';
import { rankParses, show, toggleAgainst } from '../../../renderer/views/parse/ranking.ts';

const TREES = ['(S (X a b) c)', '(S a (Y b c))', '(S a b c)'];
const bare = {
  tokens: ['a', 'b', 'c'],
  status: 'parsed',
  count: '3',
  parses: TREES.map((tree) => ({ tree })),
};
const weighted = {
  ...bare,
  logProb: Math.log(0.04),
  entropy: 1.5,
  parses: [0.02, 0.01, 0.01].map((p, index) => ({ tree: TREES[index], logProb: Math.log(p) })),
};
const values = (analysis) => figuresOf(analysis).map(({ value }) => value);

test('shares of a half, a quarter and a quarter are 2.8 effective parses', () => {
  expect(values(weighted)).toEqual(['3', '2.8', '50.0%', '1.50 bits', '0.04']);
});

test('without probabilities there is a count, and no bars', () => {
  expect(values(bare)).toEqual(['3']);
  expect(rankParses(bare, null).flatMap(({ bar, weight }) => [bar, weight])).toEqual(Array(6).fill(null));
});

test('a lower bound says so, and exponent notation is never taken for the exact count', () => {
  expect(values({ ...bare, count: '3.1e+58', countIsLowerBound: true })).toEqual(['≥ 3.1 × 10⁵⁸']);
  expect(['3.1e+58', '9007199254740993'].map(exactDigits)).toEqual([null, '9,007,199,254,740,993']);
});

test('each listed parse has its share, what sets it apart, and whether it is gold', () => {
  expect(rankParses(weighted, `(ROOT ${TREES[1]})`)).toMatchObject([
    { weight: '50.0%', change: null, isGold: false },
    { weight: '25.0%', change: { label: '+Y', words: 'b c' }, isGold: true },
    { weight: '25.0%', change: { label: '−X', words: 'a b' }, isGold: false },
  ]);
});

test('a parse is never set against itself', () => {
  expect(show({ shown: 0, against: 1 }, 1)).toEqual({ shown: 1, against: 0 });
  expect(toggleAgainst({ shown: 2, against: null }, 2).against).toBeNull();
});

test('the list of parses is written by the same CSV rules as every other table', () => {
  const unit = fc.constantFrom(...'=+-@＝＋－＠\'" ,;\t\r\n\u00a0a1.e');
  fc.assert(
    fc.property(fc.string({ unit, minLength: 1, maxLength: 5 }), (text) => {
      expect(parsesCsv({ ...bare, tokens: [text], parses: [{ tree: `(S ${text})`, logProb: -2.5 }] })).toBe(
        CSV_BOM +
          csvLine(['rank', 'text', 'logProb', 'share', 'tree']) +
          csvLine([1, text, -2.5, null, `(S ${text})`]),
      );
    }),
    { seed: 3, numRuns: 3000 },
  );
});
