import { expect } from 'vitest';
import { allTrees, entropyOf, posteriorOf, totalProbability } from './brute-force.ts';

/** Holds a parser to brute force on one sentence. Returns the number of trees, or null if too many to list. */
export function expectBruteForce(parser, rules, start, words) {
  const trees = allTrees(rules, start, words);
  if (!trees) return null;
  const analysis = parser.parse({ tokens: words }, { best: 7, posteriors: true });
  expect(analysis.count).toBe(String(trees.length));
  expect(analysis.status).toBe(trees.length > 0 ? 'parsed' : 'no-parse');
  if (trees.length === 0) return 0;

  const scores = new Map(trees.map(({ tree, probability }) => [tree, Math.log(probability)]));
  const ranked = [...scores.values()].sort((a, b) => b - a);
  const [best] = parser.parse({ tokens: words }, { best: 1, bestOnly: true }).parses;
  expect(best.logProb).toBeCloseTo(ranked[0], 5);
  expect(analysis.parses).toHaveLength(Math.min(7, trees.length));
  analysis.parses.forEach(({ tree, logProb }, rank) => {
    expect(logProb).toBeCloseTo(ranked[rank], 5);
    expect(logProb).toBeCloseTo(scores.get(tree), 9);
  });
  const listed = [...parser.parses({ tokens: words })].map(({ tree }) => tree);
  expect(listed.sort()).toEqual([...scores.keys()].sort());

  const total = totalProbability(rules, start, words);
  const cycleFree = trees.reduce((sum, { probability }) => sum + probability, 0);
  expect(analysis.logProb).toBeCloseTo(Math.log(total), 8);
  expect(analysis.cyclic).toBe(total > cycleFree * (1 + 1e-12));
  expect(analysis.entropy).toBeCloseTo(entropyOf(rules, start, words), 4);
  for (const constituent of analysis.constituents.slice(0, 12)) {
    expect(constituent.posterior).toBeCloseTo(posteriorOf(rules, start, words, constituent), 7);
  }
  return trees.length;
}
