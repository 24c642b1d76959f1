// The cubic part of the unsplit pass (pair-sums.ts): for each pair of categories, a sum over a span's splits.

/**
 * A pair is two 32-bit row numbers, one into each table. Rows are `stride` bytes apart, and hold `length` doubles.
 * Writes each pair's dot product to `out`.
 */
export function dots(
  pairs: usize,
  count: i32,
  left: usize,
  leftStride: usize,
  right: usize,
  rightStride: usize,
  length: usize,
  out: usize,
): void {
  const fours = (length & ~3) << 3;
  const twos = (length & ~1) << 3;
  for (let pair = 0; pair < count; pair++, pairs += 8, out += 8) {
    const a = left + usize(load<i32>(pairs)) * leftStride;
    const b = right + usize(load<i32>(pairs, 4)) * rightStride;
    let even = f64x2.splat(0);
    let odd = even;
    for (let at: usize = 0; at < fours; at += 32) {
      even = f64x2.add(even, f64x2.mul(v128.load(a + at), v128.load(b + at)));
      odd = f64x2.add(odd, f64x2.mul(v128.load(a + at, 16), v128.load(b + at, 16)));
    }
    if (length & 2) even = f64x2.add(even, f64x2.mul(v128.load(a + fours), v128.load(b + fours)));
    if (length & 1) odd = f64x2.add(odd, f64x2.mul(v128.load64_zero(a + twos), v128.load64_zero(b + twos)));
    even = f64x2.add(even, odd);
    store<f64>(out, f64x2.extract_lane(even, 0) + f64x2.extract_lane(even, 1));
  }
}
