import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SMOOTHING, Trainer } from '../../../core/latent/em.ts';
import { Emissions, Forms } from '../../../core/latent/emissions.ts';
import { NONE, WORD } from '../../../core/latent/graph.ts';
import { readTreebank, symbolCounts } from '../../../core/latent/skeleton.ts';
import { split } from '../../../core/latent/split-merge.ts';
import {
  extended,
  ruleProbabilities,
  stateCounts,
  stateOffsets,
  weightOffsets,
} from '../../../core/latent/tensors.ts';
import { seededRandom } from '../../../core/grammar/random.ts';
import { DEFAULT_TRAINING } from '../../../core/pcfg/treebank-grammar.ts';
import { treesIn } from '../../reference/treebanks.ts';

const text = readFileSync(
  new URL('../../../corpora/english-sample/01-everyday.mrg', import.meta.url),
  'utf8',
);
const treebank = readTreebank(treesIn(text), DEFAULT_TRAINING);
const { skeleton } = treebank;

/** The treebank's log likelihood by the definition of inside scores, in doubles. */
function likelihood(counts) {
  const { symbolOf, edges, firstNode } = treebank;
  const totals = stateCounts(skeleton, counts);
  const { weights, firstRow, rowStates } = ruleProbabilities(skeleton, counts, totals, SMOOTHING);
  const lexicon = new Emissions(new Forms(skeleton), counts.states, counts.emissions, totals);
  const [emissions, weightAt] = [lexicon.table(), weightOffsets(skeleton, counts)];
  const inside = (node) => {
    const [rule, left, right] = edges.subarray(3 * node);
    const size = counts.states[symbolOf[node]];
    if (rule === WORD) return [...emissions.subarray(lexicon.entryAt[left], lexicon.entryAt[left] + size)];
    const [b, c] = [inside(left), right === NONE ? [1] : inside(right)];
    const sums = Array(size).fill(0);
    for (let row = firstRow[rule]; row < firstRow[rule + 1]; row++) {
      const at = weightAt[rule] + (row - firstRow[rule]) * 4 * Math.ceil(size / 4);
      for (let a = 0; a < size; a++)
        sums[a] += weights[at + a] * b[rowStates[2 * row]] * c[rowStates[2 * row + 1]];
    }
    return sums;
  };
  return [...firstNode.subarray(1)].reduce((sum, end) => sum + Math.log(inside(end - 1)[0]), 0);
}

test('the kernel gives the likelihood of the definition, from 1 state to 64', () => {
  const trainer = new Trainer(treebank);
  let counts = extended(skeleton);
  for (let splits = 0; splits <= 6; splits++) {
    trainer.step(counts);
    expect(trainer.logLikelihood / likelihood(counts)).toBeCloseTo(1, 5);
    if (splits < 6)
      counts = trainer.steps(split(skeleton, counts, seededRandom(splits)), splits < 3 ? 21 : 3);
  }
  expect(Math.max(...counts.states)).toBe(64);
});

test("a round raises the likelihood, keeps half of the splits, and shares out each symbol's count", () => {
  const trainer = new Trainer(treebank);
  trainer.step(extended(skeleton));
  const before = trainer.logLikelihood;
  const counts = trainer.round(extended(skeleton), 1, () => {});
  expect(trainer.logLikelihood).toBeGreaterThan(before + 50);
  const splittable = skeleton.symbols.length - 1;
  expect(Math.abs(counts.states.filter((size) => size === 2).length - splittable / 2)).toBeLessThan(1);
  const [totals, stateAt] = [stateCounts(skeleton, counts), stateOffsets(counts.states)];
  symbolCounts(skeleton).forEach((count, symbol) => {
    expect(totals.subarray(stateAt[symbol], stateAt[symbol + 1]).reduce((a, b) => a + b)).toBeCloseTo(
      count,
      2,
    );
  });
});
