import type { Constituent } from '../../grammar/parser.ts';
import type { TagScore } from '../lexicon.ts';
import type { CkyGrammar, Item } from './best-chart.ts';
import type { ChainCounts, ChainSums } from './chains.ts';
import { blockStarts, LANES, type Layout, type Weights } from './kernel.ts';
import { PosteriorReader, type SpanValues } from './posteriors.ts';
import { combineResidues, smallPrimes } from './residues.ts';

/** A value this far below the largest over its span may have lost part of its sum to underflow. */
const SMALLEST_SAFE = 2 ** -400;

/** A sentence that the best chart has just parsed; the kernel still holds the steps that it can use. */
export interface Parsed {
  readonly tags: readonly (readonly TagScore[])[];
  /** The symbols of the best parse. Their values show whether a pass kept its precision. */
  readonly witnesses: readonly Item[];
}

interface Pass {
  readonly semiring: 'sum' | 'expectation';
  readonly weights: Weights;
  /** A word's value in each of the semiring's planes. */
  readonly word: (logProb: number) => readonly number[];
  readonly outside?: boolean;
  readonly modulus?: number;
}

/** The start symbol's value over the sentence is `value · 2^exponent`, and likewise its second plane. */
interface Total {
  readonly value: number;
  readonly second: number;
  readonly exponent: number;
  readonly layout: Layout;
  /** The lane of a symbol over a span, in a chart of one plane. */
  readonly lane: (symbol: number, start: number, end: number) => number;
}

/** Thrown when the values over one span differ by more than doubles can hold. */
export class RangeExceeded extends Error {}

function interleave(first: ArrayLike<number>, second: (index: number) => number): Float64Array {
  return Float64Array.from({ length: 2 * first.length }, (_, at) =>
    at % 2 ? second(at >> 1) : first[at >> 1],
  );
}

function lazy<T>(make: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= make());
}

/** Everything that is a sum over all parses. Each kind of pass has its weights, made at its first use. */
export class Sums {
  private readonly grammar: CkyGrammar;
  private readonly chainSums = lazy((): ChainSums => this.grammar.chains.sums());
  private readonly chainCounts = lazy((): ChainCounts => this.grammar.chains.counts());
  private readonly ones = lazy(() => this.grammar.automaton.outputLogProb.map(() => 1));
  private readonly probabilities = lazy(() => this.grammar.automaton.outputLogProb.map(Math.exp));
  private readonly reader = lazy(() => new PosteriorReader(this.grammar, this.chainSums().probability));

  private readonly countWeights = lazy(() =>
    this.store(this.ones(), Float64Array.from(this.chainCounts().counts, Number)),
  );
  /** The chains' entries are written for each prime. */
  private readonly residueWeights = lazy(() =>
    this.store(this.ones(), new Float64Array(this.grammar.chains.chainTop.length)),
  );
  private readonly probabilityWeights = lazy(() =>
    this.store(this.probabilities(), this.chainSums().probability),
  );
  private readonly entropyWeights = lazy(() => {
    const outputs = this.probabilities();
    const { probability, expectation } = this.chainSums();
    return this.store(
      interleave(outputs, (output) => outputs[output] * this.grammar.automaton.outputLogProb[output]),
      interleave(probability, (chain) => expectation[chain]),
    );
  });
  private readonly loopWeights = lazy(() => {
    const marks = this.grammar.chains.loopMarks();
    return this.store(
      interleave(this.ones(), () => 0),
      interleave(
        marks.map(() => 1),
        (chain) => marks[chain],
      ),
    );
  });

  constructor(grammar: CkyGrammar) {
    this.grammar = grammar;
  }

  private store(outputs: Float64Array, chains: Float64Array): Weights {
    return {
      outputWeight: this.grammar.kernel.store(outputs),
      chainWeight: this.grammar.kernel.store(chains),
    };
  }

  private run({ tags, witnesses }: Parsed, pass: Pass): Total {
    const { kernel, automaton } = this.grammar;
    const size = tags.length;
    const planes = pass.semiring === 'expectation' ? 2 : 1;
    const layout = kernel.begin(pass.semiring, size, pass.weights, pass);
    const rows = kernel.rowStarts(size);
    const lane: Total['lane'] = (symbol, start, end) =>
      (rows[end - start] + symbol * (size - (end - start) + LANES)) * planes + start;
    tags.forEach((scores, position) => {
      for (const { tag, logProb } of scores) {
        const at = layout.words / 8 + lane(tag, position, position + 1);
        pass.word(logProb).forEach((value, plane) => (kernel.f64[at + plane * (size - 1 + LANES)] = value));
      }
    });
    const exports = kernel.exports(pass.semiring);
    for (const start of blockStarts(size)) exports.fillBlock(layout.blocks, start);

    const chart = layout.chart / 8;
    const isSafe = ({ state, start, end }: Item): boolean =>
      kernel.f64[chart + lane(state, start, end)] > SMALLEST_SAFE;
    if (!pass.modulus && (exports.imprecise.value || !witnesses.every(isSafe))) throw new RangeExceeded();
    const root = chart + lane(automaton.start, 0, size);
    const exponent = kernel.i32[layout.exponents / 4 + size * (size + LANES)];
    return { value: kernel.f64[root], second: kernel.f64[root + LANES], exponent, layout, lane };
  }

  /** False when the unary rules are too tangled for all their chains to be counted. */
  get countsAreComplete(): boolean {
    return this.chainCounts().complete;
  }

  /** The number of cycle-free parses: exact below 2^53 or if asked, else right to about twelve digits. */
  count(parsed: Parsed, exact: boolean): bigint {
    const { value, exponent } = this.run(parsed, {
      semiring: 'sum',
      weights: this.countWeights(),
      word: () => [1],
    });
    const bits = Math.log2(value) + exponent;
    if (exact && bits > 52) return this.exactCount(parsed, bits);
    const shift = Math.max(0, Math.floor(bits) - 60);
    return BigInt(Math.round(value * 2 ** (exponent - shift))) << BigInt(shift);
  }

  /** Counts modulo enough primes to tell the number, with the same kernel: far faster than big integers in CKY. */
  private exactCount(parsed: Parsed, bits: number): bigint {
    const weights = this.residueWeights();
    const primes = smallPrimes(bits + 1);
    const residues = primes.map((modulus) => {
      const chains = this.chainCounts().counts.map((count) => Number(count % BigInt(modulus)));
      this.grammar.kernel.f64.set(chains, weights.chainWeight / 8);
      return this.run(parsed, { semiring: 'sum', weights, word: () => [1], modulus }).value;
    });
    return combineResidues(residues, primes);
  }

  probability(parsed: Parsed): { logProb: number; entropy: number } {
    const word = (logProb: number): number[] => [Math.exp(logProb), Math.exp(logProb) * logProb];
    const { value, second, exponent } = this.run(parsed, {
      semiring: 'expectation',
      weights: this.entropyWeights(),
      word,
    });
    const logProb = Math.log(value) + exponent * Math.LN2;
    const entropy = (logProb - second / value) / Math.LN2;
    // The difference of two logarithms leaves rounding noise where there is one parse.
    return { logProb, entropy: entropy < 1e-13 * (1 - logProb) ? 0 : entropy };
  }

  private outside(parsed: Parsed): Total {
    const { kernel, automaton } = this.grammar;
    const size = parsed.tags.length;
    const weights = this.probabilityWeights();
    const total = this.run(parsed, {
      semiring: 'sum',
      weights,
      word: (logProb) => [Math.exp(logProb)],
      outside: true,
    });
    const { layout, lane, value } = total;
    kernel.f64[layout.chartGradient / 8 + lane(automaton.start, 0, size)] = 1 / value;
    for (const start of blockStarts(size).reverse()) kernel.exports('sum').unwindBlock(layout.blocks, start);
    return total;
  }

  /** Calls `visit` for each span, with the inside and outside value of a symbol over it. */
  private eachSpan(parsed: Parsed, visit: (values: SpanValues) => void): void {
    const { layout, lane } = this.outside(parsed);
    const { f64 } = this.grammar.kernel;
    const { phrases, symbols } = this.grammar.automaton;
    const size = parsed.tags.length;
    for (let start = 0; start < size; start++) {
      for (let end = size; end > start; end--) {
        const count = end - start === 1 ? symbols : phrases;
        const reader =
          (table: number): SpanValues['inside'] =>
          (symbol) =>
            symbol < count ? f64[table / 8 + lane(symbol, start, end)] : 0;
        visit({ start, end, count, inside: reader(layout.chart), outside: reader(layout.chartGradient) });
      }
    }
  }

  /** The constituents with at least this posterior, outermost first. */
  constituents(
    parsed: Parsed,
    threshold: (label: string, start: number, end: number) => number,
  ): Constituent[] {
    const found: Constituent[] = [];
    this.eachSpan(parsed, (values) => {
      const { start, end } = values;
      for (const [label, posterior] of this.reader().posteriors(values)) {
        if (posterior >= threshold(label, start, end)) found.push({ label, start, end, posterior });
      }
    });
    return found;
  }

  /** Whether some parse holds a symbol that unary rules can rewrite to itself. */
  isCyclic(parsed: Parsed): boolean {
    const { loop } = this.grammar.chains;
    if (parsed.witnesses.some(({ state }) => loop[state] >= 0)) return true;
    if (loop.every((id) => id < 0)) return false;
    // The second plane counts the uses of chains that can touch such a symbol.
    return (
      this.run(parsed, { semiring: 'expectation', weights: this.loopWeights(), word: () => [1, 0] }).second >
      0
    );
  }
}
