import { expect, test } from 'vitest';
import { contrast } from '../../../core/statistics/contrast.ts';
import { logLikelihoodRatio } from '../../../core/statistics/divergence.ts';
import { contrastNotes } from '../../../core/statistics/notes.ts';

const side = (counted, weights) => ({
  counted,
  rules: Object.entries(weights).map(([rule, weight]) => {
    const [lhs, ...rhs] = rule.split(' ');
    return { lhs, rhs, lexical: false, weight };
  }),
});
const A = side(true, { 'X a': 6, 'X b': 3, 'X c': 1, 'Y a': 4 });
const B = side(true, { 'X a': 1, 'X b': 12, 'X c': 2, 'X d': 5 });

test('"the swiss" has the ratio of 270.72 in table 2 of Dunning (1993)', () => {
  expect(logLikelihoodRatio([110, 2442], [111, 29114])).toBeCloseTo(270.72, 2);
});

// From scipy 1.17: chi2_contingency with lambda_='log-likelihood', entropy and jensenshannon.
test('ratios and divergences are those of scipy', () => {
  const { rules, categories } = contrast(A, B);
  expect(rules[0]).toMatchObject({ rhs: ['a'], countA: 6, countB: 1, probabilityA: 0.6, probabilityB: 0.05 });
  expect(rules[0].logLikelihood).toBeCloseTo(11.195523806194016, 10);
  expect(categories[0].logLikelihood).toBeCloseTo(13.618063925736529, 10);
  expect(categories[0].klAB).toBeCloseTo(1.2484427242204494, 10);
  expect(categories[0].klBA).toBeCloseTo(0.9733644233681661, 10);
  expect(categories[0].jensenShannon).toBeCloseTo(0.3596127164959716, 10);
});

test('swapping the sides turns the sign and the direction', () => {
  const { rules, categories } = contrast(B, A);
  expect(rules[0].logLikelihood).toBeCloseTo(-11.195523806194016, 10);
  expect(categories[0].klAB).toBeCloseTo(0.9733644233681661, 10);
});

test('nothing tells a side from itself', () => {
  const { rules, categories } = contrast(B, B);
  expect(rules.map((rule) => rule.logLikelihood)).toEqual([0, 0, 0, 0]);
  expect(categories).toMatchObject([{ logLikelihood: 0, klAB: 0, klBA: 0, jensenShannon: 0 }]);
});

test('a category of one side comes last, unmeasured', () => {
  const { summary, rules, categories } = contrast(A, B);
  expect(summary).toEqual({ counted: true, shared: 1, onlyA: 1, onlyB: 0 });
  expect(rules.at(-1)).toMatchObject({ lhs: 'Y', probabilityA: 1, probabilityB: null, logLikelihood: null });
  expect(categories.at(-1)).toMatchObject({ category: 'Y', countB: 0, klAB: null, klBA: null });
  expect(contrastNotes(contrast(A, side(true, { 'Z a': 1 })).summary)).toEqual([
    expect.stringContaining('no category'),
  ]);
});

test('probabilities are not smoothed: a fair coin is 1 bit from a sure thing, and infinitely far the other way', () => {
  const { rules, categories } = contrast(side(false, { 'X a': 1 }), side(false, { 'X a': 0.5, 'X b': 0.5 }));
  expect(categories).toMatchObject([{ klAB: 1, klBA: 'Infinity', logLikelihood: null, countA: null }]);
  expect(rules.map(({ difference, logLikelihood }) => [difference, logLikelihood])).toEqual([
    [0.5, null],
    [-0.5, null],
  ]);
});
