import { invert } from '../../forest/linear.ts';
import type { Span } from '../../tree/tree.ts';
import type { CkyGrammar } from './best-chart.ts';

export interface SpanValues extends Span {
  /** Symbols from here on cannot stand over the span. */
  readonly count: number;
  readonly inside: (symbol: number) => number;
  /** Scaled so that its product with the inside value is the symbol's expected number of uses. */
  readonly outside: (symbol: number) => number;
}

/**
 * Turns expected uses of symbols into the probability that a label is over a span at all.
 *
 * A unary chain can hold a label twice, so only its topmost use may count. With G the chain sums among a
 * label's symbols, the outside values of topmost uses are those of all uses times the inverse of G.
 */
export class PosteriorReader {
  private readonly labels: readonly (string | null)[];
  /** For each symbol, its row of that inverse, without the zeros. */
  private readonly rows: [symbol: number, weight: number][][];

  constructor({ automaton, chains }: CkyGrammar, chainProbability: Float64Array) {
    this.labels = automaton.labels;
    this.rows = this.labels.map(() => []);
    for (const [label, members] of Map.groupBy(this.labels.keys(), (symbol) => this.labels[symbol])) {
      if (label === null) continue;
      const sums = members.map(() => new Float64Array(members.length));
      members.forEach((bottom, column) => {
        for (let chain = chains.firstChain[bottom]; chain < chains.firstChain[bottom + 1]; chain++) {
          const top = chains.chainTop[chain];
          if (this.labels[top] === label) sums[members.indexOf(top)][column] = chainProbability[chain];
        }
      });
      invert(sums)!.forEach((row, index) => {
        row.forEach(
          (weight, column) => weight !== 0 && this.rows[members[index]].push([members[column], weight]),
        );
      });
    }
  }

  posteriors({ count, inside, outside }: SpanValues): Map<string, number> {
    const sums = new Map<string, number>();
    for (let symbol = 0; symbol < count; symbol++) {
      const label = this.labels[symbol];
      if (label === null || inside(symbol) === 0 || outside(symbol) === 0) continue;
      let topmost = 0;
      for (const [other, weight] of this.rows[symbol]) topmost += weight * inside(other);
      sums.set(label, Math.min(1, (sums.get(label) ?? 0) + outside(symbol) * topmost));
    }
    return sums;
  }
}
