import type { CoarseGrammar } from './coarse-grammar.ts';

// A span's entries are in groups, each by falling merit: the parts that grow to each side, then the finished kinds.
export const FINISHED = 2;
export const GROUPS = 3;

// An entry is a symbol over a span, in four numbers.
export const SYMBOL = 0;
export const INSIDE = 1;
/** The inside value times the prior, as a share of the span's best. */
export const MERIT = 2;
/** Over the sentence's probability, and without what comes from within the span. */
export const OUTSIDE = 3;
export const ENTRY = 4;

/** The symbols that the coarse chart keeps over each span. Its memory serves one sentence after another. */
export class Entries {
  values = new Float64Array(0);
  /** A group's entries are from `starts[span * GROUPS + group]` to `ends` at the same place. */
  starts = new Int32Array(0);
  ends = new Int32Array(0);
  /** By span: its symbols in rising order, with the kinds before unary rules, which have no entries. */
  symbols: number[][] = [];
  private used = 0;
  /** By symbol, or −1. */
  private readonly groups: Int8Array;
  /** Room to sort each group's symbols. */
  private readonly sorted: Int32Array;
  private readonly sizes = new Int32Array(GROUPS);

  constructor({ sides, tops }: CoarseGrammar) {
    this.groups = sides.map((side, symbol) => (side < 0 && symbol >= tops ? FINISHED : side));
    this.sorted = new Int32Array(GROUPS * sides.length);
  }

  get count(): number {
    return this.used / ENTRY;
  }

  reset(spans: number): void {
    this.starts = new Int32Array(spans * GROUPS);
    this.ends = new Int32Array(spans * GROUPS);
    this.symbols = new Array<number[]>(spans);
    this.used = 0;
  }

  /** `inside` and `merits` are by symbol. */
  add(span: number, symbols: number[], inside: Float64Array, merits: Float64Array): void {
    const { groups, sorted, sizes } = this;
    if (this.used + symbols.length * ENTRY > this.values.length) {
      const larger = new Float64Array(2 * (this.used + symbols.length * ENTRY));
      larger.set(this.values);
      this.values = larger;
    }
    this.symbols[span] = symbols;
    for (let next = 0; next < symbols.length; next++) {
      const symbol = symbols[next];
      const group = groups[symbol];
      if (group < 0) continue;
      const first = group * groups.length;
      let at = first + sizes[group]++;
      for (; at > first && merits[sorted[at - 1]] < merits[symbol]; at--) sorted[at] = sorted[at - 1];
      sorted[at] = symbol;
    }
    const { values } = this;
    let at = this.used;
    for (let group = 0; group < GROUPS; group++) {
      this.starts[span * GROUPS + group] = at;
      for (let rank = 0; rank < sizes[group]; rank++, at += ENTRY) {
        const symbol = sorted[group * groups.length + rank];
        values[at + SYMBOL] = symbol;
        values[at + INSIDE] = inside[symbol];
        values[at + MERIT] = merits[symbol];
        values[at + OUTSIDE] = 0;
      }
      this.ends[span * GROUPS + group] = at;
      sizes[group] = 0;
    }
    this.used = at;
  }
}
