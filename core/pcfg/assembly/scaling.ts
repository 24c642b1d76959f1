// Keeps sums in range at any length. All values over a span share one power of two, chosen so that the largest
// is near 1. Scaling by powers of two is exact, so counts below 2^53 keep every digit.

import { above, exponents, factors, int, reached, setInt, size, slotOf, symbolsOver } from './memory';
import { scale, VECTOR } from './semiring';

/** The exponent of a span with nothing over it. Two of them still add up without wrapping. */
const EMPTY: i32 = -(1 << 29);

const largest = memory.data(32, 16);

/** Set when all values over a span came so near to underflow that digits may be gone. The host resets it. */
export let imprecise: bool = false;

function exponentIndex(start: i32, length: i32): i32 {
  return length * (size + 4) + start;
}

function powerOfTwo(exponent: i32): f64 {
  return exponent < -1022 ? 0 : reinterpret<f64>((<i64>(min(exponent, 1023) + 1023)) << 52);
}

function splitExponent(start: i32, length: i32, split: i32): i32 {
  const left = int(exponents, exponentIndex(start, split));
  return left + int(exponents, exponentIndex(start + split, length - split));
}

/** Gives each of four spans the exponent of its largest split, until its values are known. */
export function guessExponents(start: i32, length: i32): void {
  for (let at = start; at < start + 4; at++) {
    let exponent = length === 1 ? 0 : EMPTY;
    for (let split = 1; split < length; split++) exponent = max(exponent, splitExponent(at, length, split));
    setInt(exponents, exponentIndex(at, length), exponent);
  }
}

export function computeFactors(start: i32, length: i32): void {
  for (let lane = 0; lane < 4; lane++) {
    const whole = int(exponents, exponentIndex(start + lane, length));
    for (let split = 1; split < length; split++) {
      const halves = splitExponent(start + lane, length, split);
      const factor = min(halves, whole) < EMPTY / 2 ? 0 : powerOfTwo(halves - whole);
      store<f64>(factors + ((<usize>(split * 4 + lane)) << 3), factor);
    }
  }
}

/** Rescales the symbols in `above` and the block's prefixes of this length, and corrects the exponents. */
export function normalize(block: usize, start: i32, length: i32, reachedCount: i32): void {
  const symbolsEnd = above + <usize>symbolsOver(length) * VECTOR;
  let low = f64x2.splat(0);
  let high = low;
  for (let at = above; at < symbolsEnd; at += VECTOR) {
    low = f64x2.pmax(low, v128.load(at));
    high = f64x2.pmax(high, v128.load(at, 16));
  }
  for (let index = 0; index < reachedCount; index++) {
    const slot = slotOf(block, int(reached, index));
    if (<i32>slot.last !== length) continue;
    low = f64x2.pmax(low, v128.load(slot.base + <usize>length * VECTOR));
    high = f64x2.pmax(high, v128.load(slot.base + <usize>length * VECTOR, 16));
  }
  v128.store(largest, low);
  v128.store(largest, high, 16);

  for (let lane = 0; lane < 4; lane++) {
    const at = largest + ((<usize>lane) << 3);
    const value = load<f64>(at);
    const shift = <i32>(reinterpret<i64>(value) >> 52) - 1023;
    const index = exponentIndex(start + lane, length);
    if (value > 0 && shift < -900) imprecise = true;
    setInt(exponents, index, value > 0 ? int(exponents, index) + shift : EMPTY);
    store<f64>(at, value > 0 ? powerOfTwo(-shift) : 0);
  }

  for (let at = above; at < symbolsEnd; at += VECTOR) scale(at, largest);
  for (let index = 0; index < reachedCount; index++) {
    const slot = slotOf(block, int(reached, index));
    if (<i32>slot.last === length) scale(slot.base + <usize>length * VECTOR, largest);
  }
}
