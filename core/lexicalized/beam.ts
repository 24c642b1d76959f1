import type { Outlook } from './coarse-chart.ts';
import type { Item } from './items.ts';

export interface BeamSize {
  /** How far, in logs, an item may fall below the best over a span that is certain. An unlikely span gets less. */
  readonly width: number;
  /** The most items of one sort over a span. */
  readonly items: number;
}

/** How much of a span's log posterior comes off its beam. */
const NARROWING = 0.7;

/** Decides what is kept over the span being filled. */
export class Beam {
  /** By coarse symbol, in logs. −∞ for what may not be built here. */
  readonly outside: Float64Array;
  /** The greatest merit so far. */
  best = -Infinity;
  width = 0;
  private readonly size: BeamSize;
  private allowed: readonly number[] = [];

  constructor(size: BeamSize, symbols: number) {
    this.size = size;
    this.outside = new Float64Array(symbols).fill(-Infinity);
  }

  moveTo({ symbols, outside, posterior }: Outlook): void {
    for (const symbol of this.allowed) this.outside[symbol] = -Infinity;
    this.allowed = symbols;
    symbols.forEach((symbol, at) => (this.outside[symbol] = outside[at]));
    this.width = this.size.width + NARROWING * posterior;
    this.best = -Infinity;
  }

  excludes(merit: number): boolean {
    return merit === -Infinity || merit < this.best - this.width;
  }

  note(merit: number): void {
    if (merit > this.best) this.best = merit;
  }

  prune(items: Item[]): Item[] {
    const kept = items.filter(({ merit }) => !this.excludes(merit));
    return kept.length > this.size.items
      ? kept.sort((a, b) => b.merit - a.merit).slice(0, this.size.items)
      : kept;
  }
}
