// Arithmetic on a vector: the values of one state over four spans of equal length and consecutive starts.
// The build compiles the kernel once for each value of SEMIRING, and the branches on it fold away.

/** Max-plus over f32 logarithms. */
export const BEST: bool = SEMIRING === 0;
/** Sums of f64 products, as pairs (p, p ln p) in two planes (Li and Eisner 2009). Otherwise plain sums. */
export const EXPECTATION: bool = SEMIRING === 2;

export const LANE_BYTES: usize = BEST ? 4 : 8;
export const PLANES: usize = EXPECTATION ? 2 : 1;
export const WEIGHT: usize = LANE_BYTES * PLANES;
export const VECTOR: usize = 4 * WEIGHT;

function zero(): v128 {
  return BEST ? f32x4.splat(-Infinity) : f64x2.splat(0);
}

function multiplyAdd(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

export function clear(at: usize, vectors: i32): void {
  const none = zero();
  for (const end = at + <usize>vectors * VECTOR; at < end; at += 16) v128.store(at, none);
}

export function clearLane(at: usize, lane: i32): void {
  if (BEST) store<f32>(at + <usize>lane * LANE_BYTES, -Infinity);
  else
    for (let plane: usize = 0; plane < VECTOR; plane += PLANE)
      store<f64>(at + plane + <usize>lane * LANE_BYTES, 0);
}

export function isZero(at: usize): bool {
  if (BEST) return !v128.any_true(f32x4.ne(v128.load(at), zero()));
  return !v128.any_true(v128.or(v128.load(at), v128.load(at, 16)));
}

export function copy(to: usize, from: usize): void {
  for (let part: usize = 0; part < VECTOR; part += 16) v128.store(to + part, v128.load(from + part));
}

/** The sum of `count` products of consecutive vectors: the innermost loop of the parser. */
export function dot(to: usize, left: usize, right: usize, count: i32): void {
  const end = left + <usize>count * VECTOR;
  let low = zero();
  let high = low;
  let lowLog = low;
  let highLog = low;
  do {
    const leftLow = v128.load(left);
    const rightLow = v128.load(right);
    if (BEST) {
      low = f32x4.pmax(low, f32x4.add(leftLow, rightLow));
    } else {
      const leftHigh = v128.load(left, 16);
      const rightHigh = v128.load(right, 16);
      low = multiplyAdd(low, leftLow, rightLow);
      high = multiplyAdd(high, leftHigh, rightHigh);
      if (EXPECTATION) {
        const lowTerm = multiplyAdd(f64x2.mul(leftLow, v128.load(right, 32)), v128.load(left, 32), rightLow);
        const highTerm = multiplyAdd(
          f64x2.mul(leftHigh, v128.load(right, 48)),
          v128.load(left, 48),
          rightHigh,
        );
        lowLog = f64x2.add(lowLog, lowTerm);
        highLog = f64x2.add(highLog, highTerm);
      }
    }
    left += VECTOR;
    right += VECTOR;
  } while (left < end);
  v128.store(to, low);
  if (!BEST) v128.store(to, high, 16);
  if (EXPECTATION) {
    v128.store(to, lowLog, 32);
    v128.store(to, highLog, 48);
  }
}

/** to += weight · from, with one weight for all four lanes. */
export function addWeighted(to: usize, from: usize, weight: usize): void {
  if (BEST) {
    v128.store(to, f32x4.pmax(v128.load(to), f32x4.add(v128.load(from), v128.load32_splat(weight))));
    return;
  }
  const p = v128.load64_splat(weight);
  const low = v128.load(from);
  const high = v128.load(from, 16);
  v128.store(to, multiplyAdd(v128.load(to), low, p));
  v128.store(to, multiplyAdd(v128.load(to, 16), high, p), 16);
  if (EXPECTATION) {
    const log = v128.load64_splat(weight, 8);
    v128.store(to, multiplyAdd(multiplyAdd(v128.load(to, 32), v128.load(from, 32), p), low, log), 32);
    v128.store(to, multiplyAdd(multiplyAdd(v128.load(to, 48), v128.load(from, 48), p), high, log), 48);
  }
}

/** to += a · b, lane by lane. For plain sums only. */
export function addProduct(to: usize, a: usize, b: usize): void {
  v128.store(to, multiplyAdd(v128.load(to), v128.load(a), v128.load(b)));
  v128.store(to, multiplyAdd(v128.load(to, 16), v128.load(a, 16), v128.load(b, 16)), 16);
}

/** Copies a vector between places whose planes lie at different distances. */
export function move(to: usize, toPlane: usize, from: usize, fromPlane: usize): void {
  v128.store(to, v128.load(from));
  if (!BEST) v128.store(to, v128.load(from, 16), 16);
  if (EXPECTATION) {
    v128.store(to + toPlane, v128.load(from + fromPlane));
    v128.store(to + toPlane, v128.load(from + fromPlane, 16), 16);
  }
}

/** The distance between the planes of a vector outside the chart. */
export const PLANE: usize = 32;

/** Multiplies each lane by its own f64 factor. */
export function scale(at: usize, factor: usize): void {
  const low = v128.load(factor);
  const high = v128.load(factor, 16);
  for (let plane: usize = 0; plane < VECTOR; plane += PLANE) {
    v128.store(at + plane, f64x2.mul(v128.load(at + plane), low));
    v128.store(at + plane, f64x2.mul(v128.load(at + plane, 16), high), 16);
  }
}

/** Replaces integers below 2^53 by small ones that are congruent to them. */
export function reduce(at: usize, modulus: f64): void {
  const prime = f64x2.splat(modulus);
  for (let part: usize = 0; part < VECTOR; part += 16) {
    const value = v128.load(at + part);
    v128.store(at + part, f64x2.sub(value, f64x2.mul(f64x2.floor(f64x2.div(value, prime)), prime)));
  }
}
