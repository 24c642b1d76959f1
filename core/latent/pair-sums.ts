import type { CoarseGrammar } from './coarse-grammar.ts';
import { Kernel } from './kernel.ts';

const DOUBLE = 8;

/**
 * For each pair of phrases, the sum over a span's splits of their inside scores multiplied. Every score is kept twice,
 * among the spans of its start and among those of its end, so that each sum is the dot product of two runs of memory.
 */
export class PairSums {
  private readonly kernel = new Kernel();
  private readonly phrases: number;
  private readonly count: number;
  private readonly pairsAt: number;
  private readonly sumsAt: number;
  private readonly reserved: number;
  private size = 0;
  private byStartAt = 0;
  private byEndAt = 0;
  private memory: Float64Array = new Float64Array(0);
  private sums: Float64Array = new Float64Array(0);

  constructor({ phrases, phrasePairs, pairLeft, pairRight }: CoarseGrammar) {
    this.phrases = phrases;
    this.count = phrasePairs;
    const rows = Int32Array.from(
      { length: 2 * phrasePairs },
      (_, at) => (at % 2 ? pairRight : pairLeft)[at >> 1],
    );
    this.pairsAt = this.kernel.store(rows);
    this.sumsAt = this.kernel.take(DOUBLE * phrasePairs);
    this.reserved = this.kernel.top;
  }

  /** Makes room for a sentence. */
  reset(size: number): void {
    const { kernel } = this;
    const bytes = (DOUBLE * this.phrases * size * (size + 1)) / 2;
    kernel.top = this.reserved;
    this.size = size;
    this.byStartAt = kernel.take(bytes) / DOUBLE;
    this.byEndAt = kernel.take(bytes) / DOUBLE;
    this.memory = kernel.doubles();
    this.sums = this.memory.subarray(this.sumsAt / DOUBLE, this.sumsAt / DOUBLE + this.count);
  }

  private ofStart(start: number): number {
    return this.byStartAt + this.phrases * (start * this.size - (start * (start - 1)) / 2);
  }

  private ofEnd(end: number): number {
    return this.byEndAt + (this.phrases * end * (end - 1)) / 2;
  }

  /** Records a span's scores, which lie in `scores` from `cell` on. */
  set(start: number, end: number, scores: Float64Array, cell: number): void {
    const { memory, phrases } = this;
    const stride = this.size - start;
    const first = this.ofStart(start) + end - start - 1;
    const second = this.ofEnd(end) + start;
    for (let column = 0; column < phrases; column++) {
      memory[first + column * stride] = memory[second + column * end] = scores[cell + column];
    }
  }

  /** Valid until the next call. All shorter spans within this one must have been set. */
  over(start: number, end: number): Float64Array {
    this.kernel.passes.dots(
      this.pairsAt,
      this.count,
      DOUBLE * this.ofStart(start),
      DOUBLE * (this.size - start),
      DOUBLE * (this.ofEnd(end) + start + 1),
      DOUBLE * end,
      end - start - 1,
      this.sumsAt,
    );
    return this.sums;
  }
}
