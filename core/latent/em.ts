import { seededRandom } from '../grammar/random.ts';
import type { Share } from '../pcfg/training-tasks.ts';
import { Emissions, Forms } from './emissions.ts';
import { Kernel } from './kernel.ts';
import type { Treebank } from './skeleton.ts';
import { merge, split } from './split-merge.ts';
import { type Counts, ruleProbabilities, stateCounts, stateOffsets, withoutRareRows } from './tensors.ts';

export const SMOOTHING = 0.05;
const AFTER_SPLIT = 30;
const AFTER_MERGE = 15;
const MERGED = 0.5;
/** A row expected this seldom in the whole treebank has no way back, and is dropped. */
const LEAST_COUNT = 1e-5;

/** Called after the passes over a tree, with its nodes. */
type TreeVisitor = (from: number, to: number) => void;

/** Expectation maximization over trees whose nodes' states are hidden (Matsuzaki et al. 2005). */
export class Trainer {
  private readonly treebank: Treebank;
  private readonly forms: Forms;
  private readonly kernel = new Kernel();
  private readonly largestTree: number;
  private readonly reserved: number;
  /** Of the treebank in the last step, over that under the unsplit lexicon. */
  logLikelihood = 0;

  constructor(treebank: Treebank) {
    this.treebank = treebank;
    this.forms = new Forms(treebank.skeleton);
    this.kernel.point(this.kernel.storeGraph(treebank));
    this.reserved = this.kernel.top;
    const { firstNode } = treebank;
    this.largestTree = firstNode
      .subarray(1)
      .reduce((most, end, tree) => Math.max(most, end - firstNode[tree]), 0);
  }

  /** The counts expected under the grammar estimated from these. */
  step(counts: Counts, visit?: TreeVisitor): Counts {
    const { kernel } = this;
    const { skeleton, firstNode } = this.treebank;
    const totals = stateCounts(skeleton, counts);
    const tensors = ruleProbabilities(skeleton, counts, totals, SMOOTHING);
    const lexicon = new Emissions(this.forms, counts.states, counts.emissions, totals);
    const [weights, emissions] = [tensors.weights, lexicon.table()];

    kernel.top = this.reserved;
    const grammar = kernel.storeTensors(skeleton, tensors);
    const emissionsAt = kernel.store(emissions);
    const [weightSums, emissionSums] = [kernel.zeros(weights.length), kernel.zeros(emissions.length)];
    kernel.point({
      ...grammar,
      ...kernel.workspace(this.largestTree, counts.states),
      emissionAt: kernel.store(lexicon.entryAt),
      emissions: emissionsAt,
      weightTally: weightSums - grammar.weights,
      emissionTally: emissionSums - emissionsAt,
    });
    this.logLikelihood = 0;
    for (let tree = 0; tree + 1 < firstNode.length; tree++) {
      const logProb = kernel.passes.inside(firstNode[tree], firstNode[tree + 1]);
      if (logProb === -Infinity) continue;
      this.logLikelihood += logProb;
      kernel.passes.outside(firstNode[tree], firstNode[tree + 1]);
      visit?.(firstNode[tree], firstNode[tree + 1]);
    }
    for (const [table, at] of [
      [weights, weightSums],
      [emissions, emissionSums],
    ] as const) {
      const sums = kernel.floats(at, table.length);
      for (let index = 0; index < table.length; index++) table[index] *= sums[index];
    }
    return { ...tensors, emissions };
  }

  steps(counts: Counts, times: number, progress: Share = () => {}): Counts {
    for (let done = 1; done <= times; done++) {
      counts = this.step(counts);
      if (done % 3 === 0) counts = withoutRareRows(this.treebank.skeleton, counts, LEAST_COUNT);
      progress(done / times);
    }
    return counts;
  }

  /** Calls back with every node, and where its states' inside and outside scores are in `floats`. */
  visitNodes(
    counts: Counts,
    visit: (node: number, floats: Float32Array, inside: number, outside: number) => void,
  ): void {
    this.step(counts, (from, to) => {
      const values = this.kernel.nodeValues(to - from);
      for (let node = from; node < to; node++) {
        const at = values.at(node - from);
        visit(node, values.floats, at, at + values.gradient);
      }
    });
  }

  /** The log likelihood that each split adds, as if its nodes were independent (Petrov et al. 2006, section 2.3). */
  private gains(counts: Counts): Float64Array {
    const { skeleton, symbolOf } = this.treebank;
    const totals = stateCounts(skeleton, counts);
    const stateAt = stateOffsets(counts.states);
    const gains = new Float64Array(totals.length);
    this.visitNodes(counts, (node, floats, inside, outside) => {
      const first = stateAt[symbolOf[node]];
      for (let state = 0; state + 1 < counts.states[symbolOf[node]]; state += 2) {
        const [i0, i1] = [floats[inside + state], floats[inside + state + 1]];
        const [o0, o1] = [floats[outside + state], floats[outside + state + 1]];
        const share =
          (totals[first + state] + 1e-9) / (totals[first + state] + totals[first + state + 1] + 2e-9);
        const merged = (share * i0 + (1 - share) * i1) * (o0 + o1);
        gains[first + state] -= Math.log(Math.max(1e-9, 1 - i0 * o0 - i1 * o1 + merged));
      }
    });
    return gains;
  }

  /** Splits every state in two, trains, merges the less useful half of the splits back, and trains again. */
  round(counts: Counts, seed: number, progress: Share): Counts {
    const { skeleton } = this.treebank;
    const halved = split(skeleton, counts, seededRandom(seed));
    const trained = this.steps(halved, AFTER_SPLIT, (done) => progress(0.85 * done));
    const merged = merge(skeleton, trained, this.gains(trained), MERGED);
    return this.steps(merged, AFTER_MERGE, (done) => progress(0.85 + 0.15 * done));
  }
}
