import type { Condition, Discriminant } from '../../choice/discriminant.ts';
import { cross } from '../../evaluation/bracketing.ts';
import type { Span } from '../../tree/tree.ts';
import type { CkyGrammar } from './best-chart.ts';
import type { ChainClass, ChainClasses } from './chain-classes.ts';
import { type Hooks, LANES } from './kernel.ts';

// The marks of assembly/restriction.ts.
const WHOLE = 1;
const EMPTY = 2;
const DECIDED = 4;

interface Decided {
  readonly condition: Condition;
  /** In the last pass: each symbol's value before any unary rule. */
  bottoms: (readonly [symbol: number, value: number])[];
  /** After an outside pass: each label's share of the parses that have a phrase over the span. */
  readonly shares: Map<string, number>;
}

/**
 * Holds CKY to a user's decisions. Nothing may cross an accepted span, no rule's prefix may fill it, and over a decided
 * span only the unary chains with the right labels count. Those are cycle-free, as the parses that are counted are.
 */
export class Restriction implements Hooks {
  readonly marks: Uint8Array;
  /** What the pass at hand adds up. */
  measure: 'logProb' | 'count' | 'probability' = 'logProb';
  private readonly grammar: CkyGrammar;
  private readonly classes: ChainClasses;
  private readonly decided = new Map<number, Decided>();
  private readonly size: number;

  constructor(grammar: CkyGrammar, classes: ChainClasses, conditions: readonly Condition[], size: number) {
    this.grammar = grammar;
    this.classes = classes;
    this.size = size;
    this.marks = new Uint8Array((size + 1) * (size + LANES));
    for (const condition of conditions) {
      this.decided.set(this.place(condition), { condition, bottoms: [], shares: new Map() });
      this.marks[this.place(condition)] = condition.required.length > 0 ? DECIDED | WHOLE : DECIDED;
    }
    const accepted = conditions.filter(({ required }) => required.length > 0);
    for (let start = 0; start < size; start++) {
      for (let end = start + 2; end <= size; end++) {
        if (accepted.some((each) => cross(each, { start, end })))
          this.marks[this.place({ start, end })] = WHOLE | EMPTY;
      }
    }
  }

  private place({ start, end }: Span): number {
    return (end - start) * (this.size + LANES) + start;
  }

  at(span: Span): Decided | undefined {
    return this.decided.get(this.place(span));
  }

  /** Each allowed class of chains over a decided span, with the value at its foot. */
  *chains({
    condition: { required, forbidden },
    bottoms,
  }: Decided): Generator<[ChainClass, bottom: number, value: number]> {
    for (const [bottom, value] of bottoms) {
      for (const chains of this.classes.from(bottom)) {
        const has = ({ kind, name }: Discriminant): boolean =>
          kind === 'bracket'
            ? chains.labels.length > 0
            : kind === 'constituent' && chains.labels.includes(name);
        if (required.every(has) && !forbidden.some(has)) yield [chains, bottom, value];
      }
    }
  }

  /** The memory, and where a lane of the first symbol is in `below` and `above`. */
  private lanes(lane: number): [Float32Array | Float64Array, below: number, above: number] {
    const { f32, f64, constants } = this.grammar.kernel;
    const values = this.measure === 'logProb' ? f32 : f64;
    return [
      values,
      constants.below / values.BYTES_PER_ELEMENT + lane,
      constants.above / values.BYTES_PER_ELEMENT + lane,
    ];
  }

  raise(start: number, length: number, lane: number): void {
    const { measure, grammar } = this;
    const [decided, [values, below, above]] = [this.at({ start, end: start + length })!, this.lanes(lane)];
    const count = length === 1 ? grammar.automaton.symbols : grammar.automaton.phrases;
    const all = Array.from(
      { length: count },
      (_, symbol) => [symbol, values[below + symbol * LANES]] as const,
    );
    decided.bottoms = all.filter(([, value]) => value !== (measure === 'logProb' ? -Infinity : 0));
    for (const [chains, , value] of this.chains(decided)) {
      const at = above + chains.top * LANES;
      values[at] =
        measure === 'logProb'
          ? Math.max(values[at], value + chains.logProb)
          : values[at] + value * chains[measure];
    }
  }

  lower(start: number, length: number, lane: number): void {
    const [decided, [values, below, above]] = [this.at({ start, end: start + length })!, this.lanes(lane)];
    const { shares } = decided;
    let total = 0;
    for (const [{ top, probability, labels }, bottom, value] of this.chains(decided)) {
      const pull = values[above + top * LANES] * probability;
      values[below + bottom * LANES] += pull;
      total += pull * value;
      for (const label of labels) shares.set(label, (shares.get(label) ?? 0) + pull * value);
    }
    // The values at the foot were read before the span was rescaled, and the chart's own say by how much.
    const { f64, layout } = this.grammar.kernel;
    const row = layout.chart / 8 + this.grammar.kernel.rowStarts(this.size)[length] + start;
    const tops = new Set(this.chains(decided).map(([{ top }]) => top));
    const mass = tops
      .values()
      .reduce(
        (sum, top) => sum + values[above + top * LANES] * f64[row + top * (this.size - length + LANES)],
        0,
      );
    for (const [label, share] of shares) shares.set(label, total > 0 ? (share / total) * mass : 0);
  }
}
