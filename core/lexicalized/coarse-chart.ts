import type { CoarseGrammar } from './coarse-grammar.ts';
import { LEFT, RIGHT } from './inventory.ts';
import type { Token } from './tokens.ts';

/** The most numbers that a chart may hold. */
const MAX_VALUES = 40_000_000;
/** About what the rules take from a sentence's probability for each word. Giving it back keeps sums within range. */
const WORD_SCALE = 10;

export interface CoarseBeam {
  /** A symbol is dropped if its inside value times its frequency is less than this share of the span's best. */
  readonly inside: number;
  /** The least posterior of a symbol that the full model may build. */
  readonly posterior: number;
}

/** What the coarse grammar says about a span. */
export interface Outlook {
  /** By symbol: the log outside value, up to a term that is the span's own. −∞ for what is too unlikely. */
  readonly outside: Float64Array;
  /** The log of the greatest posterior. */
  readonly posterior: number;
}

/** Inside and outside values under the coarse grammar. It keeps its memory from one sentence to the next. */
export class CoarseChart {
  private readonly grammar: CoarseGrammar;
  /** A row of symbols and hooks for each span. */
  private inside = new Float64Array(0);
  /** By side and span: the parts that have a value. */
  private growing: number[][][] = [];
  /** By span, where anything likely uses it: a row of symbols and hooks, divided by the sentence's probability. */
  private outside: (Float64Array | undefined)[] = [];
  private readonly spare: Float64Array[] = [];

  constructor(grammar: CoarseGrammar) {
    this.grammar = grammar;
  }

  fits(size: number): boolean {
    return spanOf(0, size + 1) * this.grammar.width <= MAX_VALUES;
  }

  /** By `spanOf`, for the spans that can hold something likely. Null if the grammar has no parse. */
  outlooks(tokens: readonly (readonly Token[])[], beam: CoarseBeam): (Outlook | undefined)[] | null {
    const { width, tops, roots } = this.grammar;
    const size = tokens.length;
    const values = spanOf(0, size + 1) * width;
    if (this.inside.length < values) this.inside = new Float64Array(Math.min(MAX_VALUES, 2 * values));
    this.growing = [[], []];
    for (let end = 1; end <= size; end++) {
      for (let start = end - 1; start >= 0; start--) {
        const row = spanOf(start, end) * width;
        this.inside.fill(0, row, row + width);
        if (end - start === 1) this.readWord(row, tokens[start]);
        else this.join(start, end);
        this.close(spanOf(start, end), end - start === 1 || end - start === size ? 0 : beam.inside);
      }
    }

    const top = spanOf(0, size);
    const total = roots.reduce(
      (sum, weight, kind) => sum + weight * this.inside[top * width + tops + kind],
      0,
    );
    if (!(total > 0 && Number.isFinite(total + 1 / total))) return null;
    this.outside = new Array<undefined>(spanOf(0, size + 1));
    roots.forEach((weight, kind) => (this.outsideOf(top)[tops + kind] = weight / total));
    const outlooks = new Array<Outlook | undefined>(this.outside.length);
    for (let end = size; end > 0; end--) {
      for (let start = 0; start < end; start++) {
        const span = spanOf(start, end);
        const outside = this.outside[span];
        if (!outside) continue;
        this.open(span, outside);
        this.split(start, end, outside, beam.posterior / 10);
        outlooks[span] = this.outlook(span, outside, beam.posterior);
        this.spare.push(outside);
      }
    }
    return outlooks;
  }

  private readWord(row: number, tokens: readonly Token[]): void {
    const best = Math.max(...tokens.map(({ vote, emission }) => vote + emission));
    for (const { tag, vote, emission } of tokens)
      this.inside[row + this.grammar.bottoms + tag] = WORD_SCALE * Math.exp(vote + emission - best);
  }

  private join(start: number, end: number): void {
    const span = spanOf(start, end);
    for (let split = start + 1; split < end; split++) {
      const before = spanOf(start, split);
      const after = spanOf(split, end);
      this.attach(span, before, after, this.growing[RIGHT][before]);
      this.attach(span, after, before, this.growing[LEFT][after]);
    }
  }

  private attach(span: number, head: number, modifier: number, parts: readonly number[]): void {
    const { inside } = this;
    const { width, symbols, firstHook, hookTargets } = this.grammar;
    const row = span * width;
    const heads = head * width;
    const hooks = modifier * width;
    for (let at = 0; at < parts.length; at++) {
      const part = parts[at];
      const value = inside[heads + part];
      for (let hook = firstHook[part], last = firstHook[part + 1]; hook < last; hook++)
        inside[row + hookTargets[hook - symbols]] += value * inside[hooks + hook];
    }
  }

  /** Follows the arcs within a span, from the symbols that are in the beam. */
  private close(span: number, beam: number): void {
    const { inside } = this;
    const { width, symbols, bottoms, frequency, sides, arcs } = this.grammar;
    const { first, targets, weights } = arcs;
    const row = span * width;
    let best = 0;
    for (let part = 0; part < bottoms; part++) best = Math.max(best, inside[row + part] * frequency[part]);
    const growing: number[][] = [[], []];
    for (let symbol = 0; symbol < symbols; symbol++) {
      const value = inside[row + symbol];
      if (value * frequency[symbol] <= best * beam) {
        inside[row + symbol] = 0;
        continue;
      }
      if (sides[symbol] >= 0) growing[sides[symbol]].push(symbol);
      for (let arc = first[symbol], last = first[symbol + 1]; arc < last; arc++)
        inside[row + targets[arc]] += value * weights[arc];
    }
    this.growing[LEFT][span] = growing[LEFT];
    this.growing[RIGHT][span] = growing[RIGHT];
  }

  private outsideOf(span: number): Float64Array {
    return (this.outside[span] ??= this.spare.pop()?.fill(0) ?? new Float64Array(this.grammar.width));
  }

  /** `close`, backward. */
  private open(span: number, outside: Float64Array): void {
    const { width, symbols, bottoms, tops, arcs } = this.grammar;
    const { first, targets, weights } = arcs;
    for (let symbol = symbols - 1; symbol >= 0; symbol--) {
      // A kind that only unary rules build has no value at the bottom, but its outlook is read there.
      const source = symbol >= bottoms && symbol < tops ? symbol + tops - bottoms : symbol;
      if (this.inside[span * width + source] === 0) continue;
      let sum = outside[symbol];
      for (let arc = first[symbol], last = first[symbol + 1]; arc < last; arc++)
        sum += outside[targets[arc]] * weights[arc];
      outside[symbol] = sum;
    }
  }

  /** `join`, backward, without the attachments whose posterior is less than `least`. */
  private split(start: number, end: number, outside: Float64Array, least: number): void {
    const { inside } = this;
    const { width, bottoms, firstSource, sourceParts, sourceHooks, sides } = this.grammar;
    const row = spanOf(start, end) * width;
    for (let target = 0; target < bottoms; target++) {
      const above = outside[target];
      if (above * inside[row + target] <= least) continue;
      for (let split = start + 1; split < end; split++) {
        const head = sides[target] === RIGHT ? spanOf(start, split) : spanOf(split, end);
        const modifier = sides[target] === RIGHT ? spanOf(split, end) : spanOf(start, split);
        for (let at = firstSource[target]; at < firstSource[target + 1]; at++) {
          const ofPart = inside[head * width + sourceParts[at]];
          const ofHook = inside[modifier * width + sourceHooks[at]];
          if (above * ofPart * ofHook <= least) continue;
          this.outsideOf(head)[sourceParts[at]] += above * ofHook;
          this.outsideOf(modifier)[sourceHooks[at]] += above * ofPart;
        }
      }
    }
  }

  private outlook(span: number, outside: Float64Array, least: number): Outlook | undefined {
    const { width, symbols, bottoms, tops } = this.grammar;
    let logs: Float64Array | undefined;
    let most = 0;
    for (let symbol = 0; symbol < symbols; symbol++) {
      const source = symbol >= bottoms && symbol < tops ? symbol + tops - bottoms : symbol;
      const posterior = outside[symbol] * this.inside[span * width + source];
      if (posterior <= least) continue;
      (logs ??= new Float64Array(symbols).fill(-Infinity))[symbol] = Math.log(outside[symbol]);
      if (posterior > most) most = posterior;
    }
    return logs && { outside: logs, posterior: Math.log(Math.min(1, most)) };
  }
}

/** Numbers the spans of a sentence from 0, by their end. */
export function spanOf(start: number, end: number): number {
  return ((end * (end - 1)) >> 1) + start;
}
