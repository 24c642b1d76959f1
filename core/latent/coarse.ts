import { ChartBuilder } from './chart-builder.ts';
import type { CoarseGrammar } from './coarse-grammar.ts';
import { type Chart, NONE, SAME, START, WORD } from './graph.ts';
import { PairSums } from './pair-sums.ts';

/** A tag that a word may have. */
export interface Candidate {
  readonly position: number;
  readonly tag: number;
  /** The word's probability under the tag, times any factor that is the same for all tags at this position. */
  readonly score: number;
}

/** The tables then take 700 MB. */
const MOST_CELLS = 16_000_000;
/** An edge with less than this share of the threshold passes no outside score on. */
const NEGLIGIBLE = 0.01;

/**
 * Inside and outside under the unsplit grammar, which yields the edges worth a closer look.
 *
 * A span has two layers: below its unary rule, if it has one, and above. Instead of a scale for each span, each word's
 * scores are scaled so that the longest phrase ending with it is near 1, which keeps all others in range too.
 */
export class CoarseParser {
  private readonly grammar: CoarseGrammar;
  private readonly pairSums: PairSums;
  /** The pairs that can divide the span at hand, each with its sum over the splits. */
  private readonly pairs: Int32Array;
  private readonly sums: Float64Array;
  /** For each word, the columns of its tags that are not phrases too. */
  private tags: number[][] = [];
  private readonly lowerOutside: Float64Array;
  /** For each pair, the outside scores that its rules bring it in the span at hand. */
  private readonly pulls: Float64Array;
  private readonly lowerNodes: Int32Array;
  /** For each split of the span at hand, the cells on its two sides. */
  private lefts = new Int32Array(0);
  private rights = new Int32Array(0);
  private size = 0;
  private lower = new Float64Array(0);
  private upper = new Float64Array(0);
  private outside = new Float64Array(0);

  constructor(grammar: CoarseGrammar) {
    this.grammar = grammar;
    this.pairSums = new PairSums(grammar);
    this.pairs = Int32Array.from(grammar.pairLeft.keys());
    this.sums = new Float64Array(this.pairs.length);
    this.pulls = new Float64Array(this.pairs.length);
    this.lowerOutside = new Float64Array(grammar.symbolOf.length);
    this.lowerNodes = new Int32Array(grammar.symbolOf.length);
  }

  /** Where a span's columns start. Those of one word include the tags. */
  private cell(start: number, end: number): number {
    const { symbolOf, phrases } = this.grammar;
    if (end - start === 1) return start * symbolOf.length;
    return this.size * symbolOf.length + (((end - 1) * (end - 2)) / 2 + start) * phrases;
  }

  private columns(start: number, end: number): number {
    return end - start === 1 ? this.grammar.symbolOf.length : this.grammar.phrases;
  }

  /** Fills `pairs` and `sums`, and gives their length. The pairs of phrases always stand first. */
  private sumPairs(start: number, end: number): number {
    const { phrases, phrasePairs, pairsFrom, pairsTo, pairLeft, pairRight } = this.grammar;
    const { upper, pairs, sums } = this;
    sums.set(this.pairSums.over(start, end));
    let count = phrasePairs;
    const [first, rest] = [this.cell(start, start + 1), this.cell(start + 1, end)];
    for (const tag of this.tags[start]) {
      const own = pairsFrom[tag];
      for (let at = 0; at < own.length; at++) {
        if (pairRight[own[at]] >= phrases && end - start > 2) continue;
        pairs[count] = own[at];
        sums[count++] = upper[first + tag] * upper[rest + pairRight[own[at]]];
      }
    }
    const [most, last] = [this.cell(start, end - 1), this.cell(end - 1, end)];
    for (const tag of this.tags[end - 1]) {
      const own = pairsTo[tag];
      for (let at = 0; at < own.length; at++) {
        pairs[count] = own[at];
        sums[count++] = upper[most + pairLeft[own[at]]] * upper[last + tag];
      }
    }
    return count;
  }

  private combine(start: number, end: number): void {
    const { first, parent, weight } = this.grammar.binary;
    const { lower, pairs, sums } = this;
    const cell = this.cell(start, end);
    for (let index = 0, count = this.sumPairs(start, end); index < count; index++) {
      const sum = sums[index];
      if (sum === 0) continue;
      for (let at = first[pairs[index]], stop = first[pairs[index] + 1]; at < stop; at++) {
        lower[cell + parent[at]] += sum * weight[at];
      }
    }
  }

  /** Fills a span's upper layer, and gives the sum of its lower one. */
  private raise(start: number, end: number): number {
    const { first, parent, weight } = this.grammar.unary;
    const { lower, upper } = this;
    const cell = this.cell(start, end);
    let sum = 0;
    for (let column = 0, columns = this.columns(start, end); column < columns; column++) {
      const value = lower[cell + column];
      if (value === 0) continue;
      sum += value;
      upper[cell + column] += value;
      for (let at = first[column]; at < first[column + 1]; at++)
        upper[cell + parent[at]] += value * weight[at];
    }
    this.pairSums.set(start, end, upper, cell);
    return sum;
  }

  private scale(from: number, to: number, factor: number): void {
    for (let at = from; at < to; at++) {
      this.lower[at] *= factor;
      this.upper[at] *= factor;
    }
  }

  /** The inside pass, over the spans that start at `openings` if those are given. False if the sentence is too long for this grammar's chart. */
  fill(size: number, candidates: readonly Candidate[], openings?: readonly boolean[]): boolean {
    this.size = size;
    const cells = this.cell(0, size + 1);
    if (cells > MOST_CELLS) return false;
    if (cells > this.lower.length) {
      [this.lower, this.upper, this.outside] = [0, 1, 2].map(() => new Float64Array(cells));
    }
    for (const table of [this.lower, this.upper]) table.fill(0, 0, cells);
    this.pairSums.reset(size);
    [this.lefts, this.rights] = [new Int32Array(size), new Int32Array(size)];
    this.tags = Array.from({ length: size }, () => []);
    for (const { position, tag, score } of candidates) {
      const column = this.grammar.columnOf[tag];
      this.lower[this.cell(position, position + 1) + column] = score;
      if (column >= this.grammar.phrases) this.tags[position].push(column);
    }
    for (let end = 1; end <= size; end++) {
      let longest = this.raise(end - 1, end) || 1;
      for (let start = end - 2; start >= 0; start--) {
        if (openings?.[start] !== false) this.combine(start, end);
        longest = this.raise(start, end) || longest;
      }
      const word = this.cell(end - 1, end);
      this.scale(word, word + this.grammar.symbolOf.length, 1 / longest);
      if (end > 1) this.scale(this.cell(0, end), this.cell(0, end + 1), 1 / longest);
      for (let start = 0; start < end; start++)
        this.pairSums.set(start, end, this.upper, this.cell(start, end));
    }
    return true;
  }

  /** Makes a span's nodes and unary edges, and the outside scores of its lower layer. False if it has no node. */
  private descend(start: number, end: number, builder: ChartBuilder, least: number): boolean {
    const { symbolOf, unary } = this.grammar;
    const { lower, upper, outside, lowerOutside, lowerNodes } = this;
    const [cell, columns] = [this.cell(start, end), this.columns(start, end)];
    const before = builder.nodes;
    for (let column = 0; column < columns; column++) {
      if (outside[cell + column] * upper[cell + column] < least) outside[cell + column] = 0;
      else builder.addNode(symbolOf[column], start, end, cell + column);
    }
    if (builder.nodes === before) return false;
    for (let column = 0; column < columns; column++) {
      const value = lower[cell + column];
      lowerOutside[column] = 0;
      if (value === 0) continue;
      let sum = outside[cell + column];
      for (let at = unary.first[column]; at < unary.first[column + 1]; at++) {
        sum += outside[cell + unary.parent[at]] * unary.weight[at];
      }
      if (sum * value < least) continue;
      lowerOutside[column] = sum;
      const node = (lowerNodes[column] = builder.addNode(symbolOf[column], start, end));
      if (outside[cell + column] * value >= least) builder.addUnary(cell + column, SAME, node);
      for (let at = unary.first[column]; at < unary.first[column + 1]; at++) {
        const above = cell + unary.parent[at];
        if (outside[above] * unary.weight[at] * value >= least) builder.addUnary(above, unary.rule[at], node);
      }
    }
    return true;
  }

  private gatherPulls(): void {
    const { phrases, pairOf } = this.grammar;
    const { first, weight } = this.grammar.byParent;
    const { lowerOutside, pulls } = this;
    pulls.fill(0);
    for (let column = 0; column < phrases; column++) {
      const above = lowerOutside[column];
      if (above === 0) continue;
      for (let at = first[column], stop = first[column + 1]; at < stop; at++)
        pulls[pairOf[at]] += above * weight[at];
    }
  }

  /** Hands a span's outside scores down through the pairs that are likely enough there, and makes their edges. */
  private divide(start: number, end: number, builder: ChartBuilder, least: number): void {
    const { pairLeft, pairRight, phrases } = this.grammar;
    const { first, rule, parent, weight } = this.grammar.binary;
    const { upper, outside, lowerOutside, lowerNodes, pairs, sums, pulls, lefts, rights } = this;
    this.gatherPulls();
    for (let split = start + 1; split < end; split++) {
      lefts[split] = this.cell(start, split);
      rights[split] = this.cell(split, end);
    }
    for (let index = 0, count = this.sumPairs(start, end); index < count; index++) {
      const pair = pairs[index];
      const pull = pulls[pair];
      if (pull * sums[index] < least) continue;
      const leftColumn = pairLeft[pair];
      const rightColumn = pairRight[pair];
      const last = leftColumn < phrases ? end - 1 : start + 1;
      for (let split = rightColumn < phrases ? start + 1 : end - 1; split <= last; split++) {
        const left = lefts[split] + leftColumn;
        const right = rights[split] + rightColumn;
        const both = upper[left] * upper[right];
        if (pull * both < NEGLIGIBLE * least) continue;
        outside[left] += pull * upper[right];
        outside[right] += pull * upper[left];
        if (pull * both < least) continue;
        for (let at = first[pair]; at < first[pair + 1]; at++) {
          if (lowerOutside[parent[at]] * weight[at] * both < least) continue;
          builder.addEdge(lowerNodes[parent[at]], rule[at], left, right);
        }
      }
    }
  }

  /** After `fill`: the edges with at least this posterior, or null without a parse. Emissions number the candidates. */
  chart(candidates: readonly Candidate[], least: number): Chart | null {
    const { size, upper, outside } = this;
    const { roots, columnOf } = this.grammar;
    const [whole, cells] = [this.cell(0, size), this.cell(0, size + 1)];
    const eachRoot = (visit: (cell: number, at: number) => void): void => {
      for (let column = 0; column < this.columns(0, size); column++) {
        for (let at = roots.first[column]; at < roots.first[column + 1]; at++) visit(whole + column, at);
      }
    };
    let total = 0;
    eachRoot((cell, at) => (total += upper[cell] * roots.weight[at]));
    if (!(total > 0 && total < Infinity)) return null;

    outside.fill(0, 0, cells);
    const builder = new ChartBuilder(cells);
    const root = builder.addNode(START, 0, size);
    eachRoot((cell, at) => {
      outside[cell] += roots.weight[at] / total;
      builder.addEdge(root, roots.rule[at], cell, NONE);
    });
    for (let length = size; length > 1; length--) {
      for (let start = 0, end = length; end <= size; start++, end++) {
        if (this.descend(start, end, builder, least)) this.divide(start, end, builder, least);
      }
    }
    let [position, alive] = [-1, false];
    candidates.forEach((candidate, emission) => {
      if (candidate.position > position)
        alive = this.descend((position = candidate.position), position + 1, builder, least);
      const column = columnOf[candidate.tag];
      if (alive && this.lowerOutside[column] > 0)
        builder.addEdge(this.lowerNodes[column], WORD, emission, NONE);
    });
    return builder.finish();
  }
}
