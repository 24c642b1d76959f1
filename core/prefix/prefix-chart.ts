import { InputError } from '../errors.ts';
import { applyClosure, type Arithmetic } from './arithmetic.ts';
import type { Tables } from './tables.ts';
import { type Waiting, WaitingBuilder } from './waiting.ts';

const MAX_BYTES = 1.75 * 2 ** 30;
const BYTES_PER_SYMBOL = 20;
const BYTES_PER_RULE = 12;

/** A symbol that can stand over a token. */
export interface Reading {
  readonly symbol: number;
  readonly logProb: number;
}

/**
 * Stolcke's (1995) probabilistic Earley parser, on binary rules. A state's forward probability is kept in two factors:
 * that of predicting its category at its origin, and its inner probability. Each word's score is divided by its
 * probability given the words before it, so values stay near 1 at any length.
 */
export class PrefixChart {
  /** Set when a value left the range of the arithmetic, after which the results are void. */
  outOfRange = false;
  private readonly tables: Tables;
  private readonly arithmetic: Arithmetic;
  private readonly readings: readonly (readonly Reading[])[];
  /** The forward probability of predicting a symbol at a position, at `position * size + symbol`. */
  private readonly forward: Float64Array;
  /** The inner probability of a symbol from an origin to the current position, at `origin * size + symbol`. */
  private readonly inner: Float64Array;
  /** The origins whose rows of `inner` may hold something. */
  private readonly pending: Uint8Array;
  /** The symbols that the next token can begin. No others are predicted. */
  private readonly viable: Uint8Array;
  private readonly waiting: Waiting[] = [];
  private readonly builder = new WaitingBuilder();
  private bytes = 0;
  private ending: number;

  constructor(tables: Tables, arithmetic: Arithmetic, readings: readonly (readonly Reading[])[]) {
    this.tables = tables;
    this.arithmetic = arithmetic;
    this.readings = readings;
    this.ending = tables.emptyLogProb;
    const cells = (readings.length + 1) * tables.size;
    this.reserve(cells * BYTES_PER_SYMBOL);
    this.forward = new Float64Array(cells).fill(arithmetic.zero);
    this.inner = new Float64Array(cells).fill(arithmetic.zero);
    this.pending = new Uint8Array(readings.length);
    this.viable = new Uint8Array(tables.size);
  }

  /** The log probability of each token given those before it, and then of the end. It stops short at a probability of 0. */
  run(): number[] {
    const { forward, arithmetic, readings } = this;
    const steps: number[] = [];
    forward[0] = arithmetic.fromLog(0);
    this.waiting.push(this.builder.take(this.tables.size, []));
    for (let position = 0; position < readings.length; position++) {
      this.predict(position);
      const logProb = this.scan(position);
      if (logProb === -Infinity || this.outOfRange) return steps;
      steps.push(logProb);
      this.lookAhead(position + 1);
      this.complete(position + 1);
    }
    return this.ending === -Infinity ? steps : [...steps, this.ending];
  }

  private reserve(bytes: number): void {
    this.bytes += bytes;
    if (this.bytes <= MAX_BYTES) return;
    const length = this.readings.length;
    throw new InputError(
      `a sentence of ${length} tokens needs a chart of over 1.75 GB under this grammar; split it`,
    );
  }

  private row(values: Float64Array, position: number): Float64Array {
    return values.subarray(position * this.tables.size, (position + 1) * this.tables.size);
  }

  private predict(position: number): void {
    const { zero, isSafe } = this.arithmetic;
    const row = this.row(this.forward, position);
    applyClosure(this.tables.leftCorners, row, this.arithmetic);
    if (row.some((value) => value !== zero && !isSafe(value))) this.outOfRange = true;
  }

  private scan(position: number): number {
    const { zero, plus, times, fromLog, toLog, isSafe } = this.arithmetic;
    const forward = this.row(this.forward, position);
    const expected = this.readings[position].filter(({ symbol }) => forward[symbol] !== zero);
    if (expected.some(({ logProb }) => !isSafe(fromLog(logProb)))) this.outOfRange = true;
    const sum = expected.reduce(
      (total, { symbol, logProb }) => plus(total, times(forward[symbol], fromLog(logProb))),
      zero,
    );
    const inner = this.row(this.inner, position);
    for (const { symbol, logProb } of expected) inner[symbol] = fromLog(logProb - toLog(sum));
    this.pending[position] = 1;
    return toLog(sum);
  }

  private lookAhead(position: number): void {
    const { viable } = this;
    const open = this.readings[position]?.map(({ symbol }) => symbol) ?? [];
    viable.fill(0);
    for (const symbol of open) viable[symbol] = 1;
    while (open.length > 0) {
      for (const parent of this.tables.begins[open.pop()!]) {
        if (viable[parent] === 0) open.push(parent);
        viable[parent] = 1;
      }
    }
  }

  /** Finishes the spans that end at `position`, shortest first. */
  private complete(position: number): void {
    const { pending, builder, arithmetic } = this;
    const origins: number[] = [];
    this.ending = -Infinity;
    for (let origin = position - 1; origin >= 0; origin = pending.lastIndexOf(1, origin)) {
      pending[origin] = 0;
      const inner = this.row(this.inner, origin);
      applyClosure(this.tables.units, inner, arithmetic);
      if (origin === 0) this.ending = arithmetic.toLog(inner[0]);
      const before = builder.count;
      if (this.useSpan(origin, position))
        for (const earlier of this.waiting[origin].origins) pending[earlier] = 1;
      if (builder.count > before) origins.push(origin);
      inner.fill(arithmetic.zero);
    }
    this.reserve(builder.count * BYTES_PER_RULE);
    this.waiting.push(builder.take(this.tables.size, origins));
  }

  /** Each symbol over a span finishes the rules that wait for it, and starts others. True if it finished any. */
  private useSpan(origin: number, position: number): boolean {
    const { inner, forward, viable, builder } = this;
    const { size, firstRule, parents, rights, weights } = this.tables;
    const { zero, plus, times, isSafe } = this.arithmetic;
    const { first, targets, weights: soFar } = this.waiting[origin];
    const [from, here] = [origin * size, position * size];
    let finished = false;
    for (let symbol = 0; symbol < size; symbol++) {
      const value = inner[from + symbol];
      if (value === zero || forward[from + symbol] === zero) continue;
      if (!isSafe(value)) this.outOfRange = true;
      for (let item = first[symbol], end = first[symbol + 1]; item < end; item++) {
        inner[targets[item]] = plus(inner[targets[item]], times(soFar[item], value));
        finished = true;
      }
      for (let rule = firstRule[symbol], end = firstRule[symbol + 1]; rule < end; rule++) {
        const right = rights[rule];
        if (viable[right] === 0) continue;
        const target = from + parents[rule];
        if (forward[target] === zero) continue;
        const weight = times(weights[rule], value);
        builder.add(right, target, weight);
        forward[here + right] = plus(forward[here + right], times(forward[target], weight));
      }
    }
    return finished;
  }
}
