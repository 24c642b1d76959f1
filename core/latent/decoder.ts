import { coarseGrammar } from './coarse-grammar.ts';
import { type Candidate, CoarseParser } from './coarse.ts';
import { Forms } from './emissions.ts';
import { type Chart, prune } from './graph.ts';
import { Kernel } from './kernel.ts';
import { type Leaf, Level } from './level.ts';
import type { Skeleton } from './skeleton.ts';
import type { Counts } from './tensors.ts';

/** The least posterior that an edge needs under the unsplit grammar, and under each split one. */
const LEAST_UNSPLIT = 1e-5;
const LEAST_SPLIT = 1e-4;
/** Makes trees' shares of a sentence agree with how often they are right. It does not change their order. */
const SHARPNESS = 0.5;
/** No pruned edge would have scored more, before the tagger's say. */
export const PRUNED_SCORE = SHARPNESS * Math.log(LEAST_SPLIT);
/** When pruning leaves no parse, all thresholds are multiplied by the next of these. */
const LENIENCE = [1, 1e-3, 1e-8];

export interface Grammars {
  readonly skeleton: Skeleton;
  /** Earlier rounds of the first grammar, smallest first. They only prune. */
  readonly pruners: readonly Counts[];
  readonly grammars: readonly Counts[];
}

/** Coarse-to-fine search (Petrov and Klein 2007) that prunes edges, ending in a product of grammars (Petrov 2010). */
export class Decoder {
  readonly forms: Forms;
  readonly grammars: readonly Level[];
  private readonly pruners: readonly Level[];
  private readonly coarse: CoarseParser;

  constructor({ skeleton, pruners, grammars }: Grammars) {
    const kernel = new Kernel();
    this.forms = new Forms(skeleton);
    this.coarse = new CoarseParser(coarseGrammar(skeleton));
    this.pruners = pruners.map((counts) => new Level(kernel, this.forms, counts));
    this.grammars = grammars.map((counts) => new Level(kernel, this.forms, counts));
  }

  /** A chart in which each edge's score is the mean of its log posteriors under the grammars, times `SHARPNESS`. */
  decode(size: number, leaves: readonly (Leaf & Candidate)[], openings?: readonly boolean[]): Chart | null {
    if (!this.coarse.fill(size, leaves, openings)) return null;
    for (const lenience of LENIENCE) {
      const least = LEAST_SPLIT * lenience;
      let chart = this.coarse.chart(leaves, LEAST_UNSPLIT * lenience);
      for (const level of this.pruners) chart &&= refine(chart, level, leaves, 0, least);
      for (const level of this.grammars)
        chart &&= refine(chart, level, leaves, SHARPNESS / this.grammars.length, least);
      if (chart) return chart;
    }
    return null;
  }
}

function refine(
  chart: Chart,
  level: Level,
  leaves: readonly Leaf[],
  weight: number,
  least: number,
): Chart | null {
  const posteriors = new Float32Array(chart.scores.length);
  if (level.run(chart, leaves, posteriors) === -Infinity) return null;
  for (let edge = 0; weight > 0 && edge < posteriors.length; edge++) {
    if (posteriors[edge] >= least) chart.scores[edge] += weight * Math.log(posteriors[edge]);
  }
  return prune(chart, posteriors, least);
}
