/** A conditional log-linear model of a sentence's parses. A grammar's own probabilities are its starting point. */
import { NO_NODE } from '../../forest/hypergraph.ts';
import { expectations, insideScores } from '../../forest/inside-outside.ts';
import type { Featured } from './features.ts';
import type { Objective } from './minimize.ts';

/** Of the Gaussian prior on each weight. */
const VARIANCE = 4;
/** Scores that differ by less are tied. */
const ROUNDING = 1e-9;

/** A forest that is scored again for each set of weights. */
export class Scored {
  private readonly featured: Featured;
  private readonly base: readonly number[];

  constructor(featured: Featured) {
    this.featured = featured;
    this.base = [...featured.forest.logProbs];
  }

  /** Sets the forest's scores. */
  weigh(weights: ArrayLike<number>): void {
    const { forest, features } = this.featured;
    for (let edge = 0; edge < features.length; edge++) {
      let score = this.base[edge];
      for (const feature of features[edge]) score += weights[feature];
      forest.logProbs[edge] = score;
    }
  }

  /** The log of the parses' total. Its gradient, times `sign`, is added to `gradient`. */
  logTotal(weights: Float64Array, gradient: Float64Array, sign: number): number {
    const { forest, features } = this.featured;
    this.weigh(weights);
    const inside = insideScores(forest);
    const { edges } = expectations(forest, inside);
    for (let edge = 0; edge < features.length; edge++)
      for (const feature of features[edge]) gradient[feature] += sign * edges[edge];
    return inside[forest.root];
  }

  /** The highest score, and how many parses have it. */
  top(weights: Float64Array): { score: number; parses: number } {
    const { forest, heads } = this.featured;
    this.weigh(weights);
    const scores = new Float64Array(forest.size).fill(-Infinity);
    const ties = new Float64Array(forest.size);
    const tiesOf = (child: number): number => (child === NO_NODE ? 1 : ties[child]);
    heads.forEach((node, edge) => {
      const score = forest.scoreOf(edge, scores);
      if (score > scores[node] + ROUNDING) [scores[node], ties[node]] = [score, 0];
      if (score >= scores[node] - ROUNDING)
        ties[node] += tiesOf(forest.lefts[edge]) * tiesOf(forest.rights[edge]);
    });
    return { score: scores[forest.root], parses: ties[forest.root] };
  }
}

/** All of a sentence's parses, and those with its chosen tree. */
export interface Example {
  readonly all: Scored;
  readonly chosen: Scored;
}

/** Minus the log probability of the chosen trees and of the weights. */
export function lossOn(examples: readonly Example[]): Objective {
  return (weights) => {
    const gradient = weights.map((weight) => weight / VARIANCE);
    let value = weights.reduce((sum, weight) => sum + weight ** 2 / (2 * VARIANCE), 0);
    for (const { all, chosen } of examples)
      value += all.logTotal(weights, gradient, 1) - chosen.logTotal(weights, gradient, -1);
    return { value, gradient };
  };
}

/** The chance that a parse of the highest score is a chosen one: 0 or 1, unless there are ties. */
export function creditOf({ all, chosen }: Example, weights: Float64Array): number {
  const [best, wanted] = [all.top(weights), chosen.top(weights)];
  return wanted.score >= best.score - ROUNDING ? Math.min(1, wanted.parses / best.parses) : 0;
}
