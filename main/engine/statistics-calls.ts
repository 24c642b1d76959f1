import type { Contrast, Side } from '../../core/statistics/contrast.ts';
import type { Counting, Tallier, Tally } from '../../core/statistics/tally.ts';
import { fromBrackets } from '../../core/tree/brackets.ts';
import type { KeyedTree } from '../store/statistics.ts';
import type { CallsOf } from './worker-calls.ts';

/** What a worker thread does for statistics. Heavy modules are imported on first use. */
export interface StatisticsCalls {
  /** A count is these three in order, on a thread of its own. */
  startTally: { input: Counting; output: void };
  tallyTrees: { input: readonly KeyedTree[]; output: void };
  finishTally: { input: null; output: Tally };
  contrast: { input: readonly [Side, Side]; output: Contrast };
}

let tallier: Tallier;

export const STATISTICS_CALLS: CallsOf<StatisticsCalls> = {
  async startTally(counting) {
    tallier = new (await import('../../core/statistics/tally.ts')).Tallier(counting);
  },
  tallyTrees(trees) {
    for (const { key, tree } of trees) tallier.add(key, fromBrackets(tree));
  },
  finishTally: () => tallier.finish(),
  contrast: async ([a, b]) => (await import('../../core/statistics/contrast.ts')).contrast(a, b),
};
