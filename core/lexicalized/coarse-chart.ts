import { Entries, ENTRY, FINISHED, GROUPS, INSIDE, MERIT, OUTSIDE, SYMBOL } from './coarse-entries.ts';
import type { CoarseGrammar } from './coarse-grammar.ts';
import { LEFT, RIGHT, type Side, STOP } from './inventory.ts';
import type { Token } from './tokens.ts';

/** The most symbols over spans that a chart may hold. */
const MAX_ENTRIES = 2_000_000;
/** About what the rules take from a sentence's probability for each word. Giving it back keeps sums within range. */
const WORD_SCALE = 10;
/** Spans shorter than this get a wider beam: their neighbours say less about them, and more is built on them. */
const SHORT_SPAN = 10;
/** The posteriors that the outside pass follows, as a share of the least that it reports. */
const FOLLOWED = 0.1;

export interface CoarseBeam {
  /** A symbol is dropped if its inside value times its prior is less than this share of the span's best. */
  readonly inside: number;
  /** The least posterior of a symbol that the full model may build. */
  readonly posterior: number;
}

/** What the coarse grammar says about a span. */
export interface Outlook {
  /** The symbols that are likely enough, and their log outside values, up to a term that is the span's own. */
  readonly symbols: readonly number[];
  readonly outside: readonly number[];
  /** The log of the greatest posterior. */
  readonly posterior: number;
}

/** Numbers the spans of a sentence from 0, by their end. */
export function spanOf(start: number, end: number): number {
  return ((end * (end - 1)) >> 1) + start;
}

type Weighted = readonly (readonly [tag: number, weight: number])[];

function weightsOf(tokens: readonly Token[]): Weighted {
  const best = Math.max(...tokens.map(({ vote, emission }) => vote + emission));
  return tokens.map(({ tag, vote, emission }) => [tag, WORD_SCALE * Math.exp(vote + emission - best)]);
}

/** Inside and outside values under the coarse grammar. It keeps its memory from one sentence to the next. */
export class CoarseChart {
  private readonly grammar: CoarseGrammar;
  private readonly entries: Entries;
  /** By symbol, the inside or outside values of the span at hand. All zero between spans. */
  private readonly sums: Float64Array;
  private readonly merits: Float64Array;

  constructor(grammar: CoarseGrammar) {
    this.grammar = grammar;
    this.entries = new Entries(grammar);
    this.sums = new Float64Array(grammar.symbols);
    this.merits = new Float64Array(grammar.symbols);
  }

  /** By `spanOf`, for the spans that can hold something likely. Null if the grammar has no parse. */
  outlooks(tokens: readonly (readonly Token[])[], beam: CoarseBeam): (Outlook | undefined)[] | null {
    const size = tokens.length;
    const narrowed = (length: number): number =>
      length === size ? 0 : beam.inside * Math.min(1, length / SHORT_SPAN) ** 2;
    if (!this.fill(tokens.map(weightsOf), narrowed) || !this.seedRoots(spanOf(0, size))) return null;
    const outlooks = new Array<Outlook | undefined>(spanOf(0, size + 1)).fill(undefined);
    const least = FOLLOWED * beam.posterior;
    for (let end = size; end > 0; end--) {
      for (let start = 0; start < end; start++) {
        const span = spanOf(start, end);
        if (!this.open(span)) continue;
        outlooks[span] = this.outlook(span, beam.posterior);
        const merit = narrowed(end - start);
        for (let split = start + 1; outlooks[span] && split < end; split++) {
          this.detach(spanOf(start, split), RIGHT, spanOf(split, end), merit, least);
          this.detach(spanOf(split, end), LEFT, spanOf(start, split), merit, least);
        }
        for (const symbol of this.entries.symbols[span]) this.sums[symbol] = 0;
      }
    }
    return outlooks;
  }

  /** False if the chart grew too large. */
  private fill(words: readonly Weighted[], beamFor: (length: number) => number): boolean {
    const { bottoms, frequency } = this.grammar;
    this.entries.reset(spanOf(0, words.length + 1));
    const before = words.map((_, start) => this.priors('before', words[start - 1]));
    for (const priors of before) for (let at = 0; at < priors.length; at++) priors[at] *= frequency[at];
    for (let end = 1; end <= words.length; end++) {
      const after = this.priors('after', words[end]);
      for (const [tag, weight] of words[end - 1]) this.sums[bottoms + tag] = weight;
      for (let start = end - 1; start >= 0; start--) {
        const beam = beamFor(end - start);
        for (let split = start + 1; split < end; split++) {
          this.attach(spanOf(start, split), RIGHT, spanOf(split, end), beam);
          this.attach(spanOf(split, end), LEFT, spanOf(start, split), beam);
        }
        const kept = this.close(before[start], after, beam);
        this.entries.add(spanOf(start, end), kept, this.sums, this.merits);
        for (const symbol of kept) this.sums[symbol] = 0;
        if (this.entries.count > MAX_ENTRIES) return false;
      }
    }
    return true;
  }

  /** By symbol: how likely it is to have this word, or else the sentence's edge, beside it. */
  private priors(where: 'before' | 'after', word: Weighted = [[STOP, 1]]): Float64Array {
    const priors = new Float64Array(this.grammar.symbols);
    for (const [tag, weight] of word) {
      const row = this.grammar.beside(where, tag);
      for (let symbol = 0; symbol < row.length; symbol++) priors[symbol] += weight * row[symbol];
    }
    return priors;
  }

  /** Joins the parts over one span with the modifiers over another, where the product of their merits is in the beam. */
  private attach(head: number, side: Side, modifier: number, beam: number): void {
    const { sums } = this;
    const { values, starts, ends } = this.entries;
    const { kinds, tops, modifiers, next } = this.grammar;
    const from = starts[modifier * GROUPS + FINISHED];
    const to = ends[modifier * GROUPS + FINISHED];
    for (
      let part = starts[head * GROUPS + side], last = ends[head * GROUPS + side];
      part < last;
      part += ENTRY
    ) {
      const row = (values[part + SYMBOL] | 0) * kinds - tops;
      const inside = values[part + INSIDE];
      const merit = values[part + MERIT];
      let at = from;
      for (; at < to && merit * values[at + MERIT] >= beam; at += ENTRY) {
        const rule = row + (values[at + SYMBOL] | 0);
        sums[next[rule]] += inside * values[at + INSIDE] * modifiers[rule];
      }
      if (at === from) break;
    }
  }

  /**
   * Follows the arcs within a span from the symbols that are in the beam, and lists those. A symbol's prior, the
   * product of `before` and `after`, is how often it stands between such tags as are there (Caraballo and Charniak 1998).
   */
  private close(before: Float64Array, after: Float64Array, beam: number): number[] {
    const { sums, merits } = this;
    const { symbols, tops } = this.grammar;
    const { first, targets, weights } = this.grammar.arcs;
    const kept: number[] = [];
    let best = 0;
    for (let symbol = 0; symbol < tops; symbol++) {
      const merit = sums[symbol] * before[symbol] * after[symbol];
      if (merit > best) best = merit;
    }
    for (let symbol = 0; symbol < symbols; symbol++) {
      const inside = sums[symbol];
      if (inside === 0) continue;
      merits[symbol] = (inside * before[symbol] * after[symbol]) / best;
      if (!(merits[symbol] >= beam)) {
        sums[symbol] = 0;
        continue;
      }
      kept.push(symbol);
      for (let arc = first[symbol], last = first[symbol + 1]; arc < last; arc++)
        sums[targets[arc]] += inside * weights[arc];
    }
    return kept;
  }

  /** Gives the roots over the whole sentence their outside values. False if there is none. */
  private seedRoots(span: number): boolean {
    const { values, starts, ends } = this.entries;
    const { tops, roots } = this.grammar;
    const [first, last] = [starts[span * GROUPS + FINISHED], ends[span * GROUPS + FINISHED]];
    let total = 0;
    for (let at = first; at < last; at += ENTRY)
      total += roots[values[at + SYMBOL] - tops] * values[at + INSIDE];
    for (let at = first; at < last; at += ENTRY)
      values[at + OUTSIDE] = roots[values[at + SYMBOL] - tops] / total;
    return Number.isFinite(total + 1 / total);
  }

  /** The outside value that a symbol has from those above it in the same span. */
  private fromAbove(symbol: number): number {
    const { sums } = this;
    const { first, targets, weights } = this.grammar.arcs;
    let sum = 0;
    for (let arc = first[symbol], last = first[symbol + 1]; arc < last; arc++)
      sum += sums[targets[arc]] * weights[arc];
    return sum;
  }

  /** `close`, backward: puts the span's outside values in `sums`. False if nothing uses the span. */
  private open(span: number): boolean {
    const { sums } = this;
    const { values, starts, ends } = this.entries;
    let isUsed = false;
    for (let at = starts[span * GROUPS]; at < ends[span * GROUPS + FINISHED]; at += ENTRY) {
      if (values[at + OUTSIDE] === 0) continue;
      sums[values[at + SYMBOL] | 0] = values[at + OUTSIDE];
      isUsed = true;
    }
    const symbols = this.entries.symbols[span];
    for (let at = symbols.length - 1; isUsed && at >= 0; at--)
      sums[symbols[at]] += this.fromAbove(symbols[at]);
    return isUsed;
  }

  /** A kind is reported under its bottom symbol, wherever in a unary chain it stands. */
  private outlook(span: number, least: number): Outlook | undefined {
    const { values, starts, ends } = this.entries;
    const finished = starts[span * GROUPS + FINISHED];
    const symbols: number[] = [];
    const outside: number[] = [];
    let most = 0;
    for (let at = starts[span * GROUPS]; at < ends[span * GROUPS + FINISHED]; at += ENTRY) {
      const symbol = (values[at + SYMBOL] | 0) - (at < finished ? 0 : this.grammar.kinds);
      const value = at < finished ? this.sums[symbol] : this.fromAbove(symbol);
      const posterior = value * values[at + INSIDE];
      if (posterior <= least) continue;
      symbols.push(symbol);
      outside.push(Math.log(value));
      if (posterior > most) most = posterior;
    }
    return most > 0 ? { symbols, outside, posterior: Math.log(Math.min(1, most)) } : undefined;
  }

  /** `attach`, backward, for the pairs whose posterior passes `least`. Its loops are spelled out again, for speed. */
  private detach(head: number, side: Side, modifier: number, beam: number, least: number): void {
    const { sums } = this;
    const { values, starts, ends } = this.entries;
    const { kinds, tops, modifiers, next } = this.grammar;
    const from = starts[modifier * GROUPS + FINISHED];
    const to = ends[modifier * GROUPS + FINISHED];
    for (
      let part = starts[head * GROUPS + side], last = ends[head * GROUPS + side];
      part < last;
      part += ENTRY
    ) {
      const row = (values[part + SYMBOL] | 0) * kinds - tops;
      const inside = values[part + INSIDE];
      const merit = values[part + MERIT];
      let at = from;
      for (; at < to && merit * values[at + MERIT] >= beam; at += ENTRY) {
        const rule = row + (values[at + SYMBOL] | 0);
        const above = sums[next[rule]] * modifiers[rule];
        if (above * inside * values[at + INSIDE] <= least) continue;
        values[part + OUTSIDE] += above * values[at + INSIDE];
        values[at + OUTSIDE] += above * inside;
      }
      if (at === from) break;
    }
  }
}
