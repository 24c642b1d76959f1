// Where the kernels find their tables. The host (cky/kernel.ts) sets these before a pass.
// The grammar's tables are described in cky/automaton.ts and cky/chains.ts.

/* eslint-disable prefer-const -- the host assigns these globals */

import { LANE_BYTES, PLANES, VECTOR } from './semiring';

/** Symbols below `phrases` have phrasal rules, those from there to `symbols` are tags, and the rest are prefixes. */
export let phrases: i32 = 0;
export let symbols: i32 = 0;
export let states: i32 = 0;

export let firstStep: usize = 0;
export let stepRight: usize = 0;
export let firstOutput: usize = 0;
export let outputTarget: usize = 0;
export let outputWeight: usize = 0;
export let firstChain: usize = 0;
export let chainTop: usize = 0;
export let chainWeight: usize = 0;

/** The sentence's length. */
export let size: i32 = 0;
/** The words' own scores, laid out like the chart's row for length 1. */
export let words: usize = 0;
/** For each state, the last position at which it can end and still be completed. */
export let deadline: usize = 0;
/** For each state, its `Menu`. */
export let menus: usize = 0;
/** Room for a `Step` for each of the grammar's steps. */
export let steps: usize = 0;
/** Room for an `Output` for each of the grammar's outputs. */
export let outputs: usize = 0;

/** Symbols' values by length, then symbol, then plane, then start. */
export let chart: usize = 0;
/** For each length, the number of lanes in the rows before it, for one plane. */
export let rowStart: usize = 0;
/** By length, then start: the power of two by which all values over a span are to be multiplied. */
export let exponents: usize = 0;
/** When not zero, sums are taken modulo this prime, and are not scaled. */
export let modulus: f64 = 0;
/** When not zero: by length, then start, a byte of the marks in restriction.ts. */
export let marks: usize = 0;

// Scratch space for the four spans being filled.
/** A vector a symbol, before and after unary chains. */
export let below: usize = 0;
export let above: usize = 0;
/** For each symbol and split, its value from that split to the spans' ends. */
export let rights: usize = 0;
/** For each symbol, the first and the last split at which `rights` holds anything. */
export let rightRanges: usize = 0;
/** For each split, the factors that bring its two halves to the exponent of the whole. */
export let factors: usize = 0;
/** The states that the block has reached, in order. */
export let reached: usize = 0;

/** Derivatives of the sentence's probability, laid out like `chart` and `rights`. */
export let chartGradient: usize = 0;
export let rightsGradient: usize = 0;

/** The steps from a state that this sentence can use: those onto phrases, then those onto tags. */
@unmanaged
export class Menu {
  from: usize;
  tagsFrom: usize;
  to: usize;
}

@unmanaged
export class Step {
  right: i32;
  /** The last position at which it is of any use to end. */
  deadline: i32;
  /** Its outputs that this sentence can use: those to symbols, then those to prefixes. */
  outputsFrom: usize;
  prefixesFrom: usize;
  outputsTo: usize;
}

@unmanaged
export class Output {
  target: i32;
  /** Its place in the grammar's table of weights. */
  weight: i32;
}

/** A state's values in one block: a vector for each length from `first` to `last`, at `base + length * VECTOR`. */
@unmanaged
export class Slot {
  base: usize;
  /** Zero until the state is reached. */
  first: u16;
  last: u16;
}

export function int(table: usize, index: i32): i32 {
  return load<i32>(table + ((<usize>index) << 2));
}

export function setInt(table: usize, index: i32, value: i32): void {
  store<i32>(table + ((<usize>index) << 2), value);
}

export function menuOf(state: i32): Menu {
  return changetype<Menu>(menus + <usize>state * offsetof<Menu>());
}

export function slotOf(block: usize, state: i32): Slot {
  return changetype<Slot>(block + ((<usize>state) << 3));
}

/** Bytes in one plane of one symbol's row. Three spare lanes let a vector start at the last span. */
export function planeBytes(length: i32): usize {
  return <usize>(size - length + 4) * LANE_BYTES;
}

/** The offset in `chart` of the first symbol over a span. */
export function cellOffset(start: i32, length: i32): usize {
  return (<usize>int(rowStart, length) * PLANES + <usize>start) * LANE_BYTES;
}

/** The offset in `rights` of a symbol's vector for split 0. */
export function rightOffset(symbol: i32): usize {
  return <usize>(symbol * size) * VECTOR;
}

/** Tags stand over one word only. */
export function symbolsOver(length: i32): i32 {
  return length === 1 ? symbols : phrases;
}
