import { InputError } from '../../errors.ts';
import { stronglyConnected } from '../../forest/components.ts';
import { type Automaton, runStarts, type UnaryRule } from './automaton.ts';

/** Counting chains without a repeat is #P-hard. Past this many partial chains, longer ones are left out. */
const COUNT_BUDGET = 2_000_000;
const MAX_SERIES_TERMS = 1_000_000;

export interface ChainSums {
  /** The probability of all chains between the two symbols, loops included. */
  readonly probability: Float64Array;
  /** The sum of p ln p over the same chains. */
  readonly expectation: Float64Array;
}

export interface ChainCounts {
  /** The number of chains in which no symbol repeats. */
  readonly counts: readonly bigint[];
  readonly complete: boolean;
}

/**
 * The closure of the unary rules: an entry for each pair of symbols that a chain of them joins, the empty chain
 * included. The entries with `bottom` at their foot run from `firstChain[bottom]` to `firstChain[bottom + 1]`.
 */
export class Chains {
  readonly firstChain: Int32Array;
  readonly chainTop: Int32Array;
  readonly bestLogProb: Float64Array;
  /** For each symbol, the same number as for all others on a unary loop with it; -1 if it is on none. */
  readonly loop: Int32Array;
  readonly byParent: readonly UnaryRule[][];
  readonly byChild: readonly UnaryRule[][];

  constructor({ symbols, unaries }: Automaton) {
    this.byParent = Array.from({ length: symbols }, () => []);
    this.byChild = Array.from({ length: symbols }, () => []);
    for (const rule of unaries) {
      this.byParent[rule.parent].push(rule);
      this.byChild[rule.child].push(rule);
    }
    const children = (symbol: number): number[] => this.byParent[symbol].map(({ child }) => child);
    this.loop = stronglyConnected(symbols, this.byParent.keys(), children).loop;

    const bottoms: number[] = [];
    const tops: number[] = [];
    const scores: number[] = [];
    for (let bottom = 0; bottom < symbols; bottom++) {
      for (const [top, score] of this.bestAbove(bottom)) {
        bottoms.push(bottom);
        tops.push(top);
        scores.push(score);
      }
    }
    this.firstChain = runStarts(bottoms, symbols);
    this.chainTop = new Int32Array(tops);
    this.bestLogProb = new Float64Array(scores);
  }

  private bestAbove(bottom: number): Map<number, number> {
    const best = new Map([[bottom, 0]]);
    for (const queue = [bottom]; queue.length > 0;) {
      const child = queue.shift()!;
      for (const { parent, logProb } of this.byChild[child]) {
        const score = best.get(child)! + logProb;
        if (score <= (best.get(parent) ?? -Infinity)) continue;
        best.set(parent, score);
        queue.push(parent);
      }
    }
    return best;
  }

  /** Calls `visit` for each bottom symbol, with the entry of each symbol above it. */
  private eachBottom(visit: (bottom: number, entryOf: Int32Array) => void): void {
    const entryOf = new Int32Array(this.byChild.length);
    for (let bottom = 0; bottom < this.byChild.length; bottom++) {
      for (let at = this.firstChain[bottom]; at < this.firstChain[bottom + 1]; at++)
        entryOf[this.chainTop[at]] = at;
      visit(bottom, entryOf);
    }
  }

  /** For each entry, 1 if one of its chains holds a symbol that is on a loop, else 0. */
  loopMarks(): Float64Array {
    const marks = new Float64Array(this.chainTop.length);
    const topsOf = (symbol: number): Int32Array =>
      this.chainTop.subarray(this.firstChain[symbol], this.firstChain[symbol + 1]);
    this.eachBottom((bottom, entryOf) => {
      for (const middle of topsOf(bottom)) {
        if (this.loop[middle] >= 0) for (const top of topsOf(middle)) marks[entryOf[top]] = 1;
      }
    });
    return marks;
  }

  /** Sums the series I + U + U² + …, a chain length at a time, until it stops changing. */
  sums(): ChainSums {
    const probability = new Float64Array(this.chainTop.length);
    const expectation = new Float64Array(this.chainTop.length);
    this.eachBottom((bottom, entryOf) => {
      let term = new Map([[bottom, { p: 1, e: 0 }]]);
      for (let length = 0; term.size > 0; length++) {
        if (length > MAX_SERIES_TERMS || probability[entryOf[bottom]] === Infinity) {
          throw new InputError(
            'a loop of unary rules has a probability of 1 or more, so sums over it have no value',
          );
        }
        const next: typeof term = new Map();
        for (const [child, { p, e }] of term) {
          probability[entryOf[child]] += p;
          expectation[entryOf[child]] += e;
          if (p < probability[entryOf[child]] * 1e-18) continue;
          for (const { parent, logProb } of this.byChild[child]) {
            const sum = next.get(parent) ?? { p: 0, e: 0 };
            const weight = Math.exp(logProb);
            next.set(parent, { p: sum.p + weight * p, e: sum.e + weight * (e + logProb * p) });
          }
        }
        term = next;
      }
    });
    return { probability, expectation };
  }

  /** Counts a chain length at a time, merging chains that have the same top and have used the same looping symbols. */
  counts(): ChainCounts {
    const counts = Array.from(this.chainTop, () => 0n);
    const looping = [...this.loop.keys()].filter((symbol) => this.loop[symbol] >= 0);
    const bits = new Map(looping.map((symbol, index) => [symbol, 1n << BigInt(index)]));
    let complete = true;
    this.eachBottom((bottom, entryOf) => {
      let budget = Math.max(COUNT_BUDGET / this.byChild.length, 10 * this.byChild.length);
      let chains = [{ top: bottom, used: bits.get(bottom) ?? 0n, count: 1n }];
      while (chains.length > 0) {
        const next = new Map<string, (typeof chains)[number]>();
        for (const { top, count } of chains) counts[entryOf[top]] += count;
        budget -= chains.length;
        if (budget < 0) {
          complete = false;
          break;
        }
        for (const { top, used, count } of chains) {
          for (const { parent } of this.byChild[top]) {
            const bit = bits.get(parent) ?? 0n;
            if (used & bit) continue;
            // A chain that leaves a loop cannot come back to it.
            const nowUsed = this.loop[parent] === this.loop[top] ? used | bit : bit;
            const key = `${parent} ${nowUsed}`;
            next.set(key, { top: parent, used: nowUsed, count: count + (next.get(key)?.count ?? 0n) });
          }
        }
        chains = [...next.values()];
      }
    });
    // Each entry stands for at least one chain, even if the budget ran out before it was reached.
    return { counts: counts.map((count) => count || 1n), complete };
  }
}
