// One rule's tensor applied at one place. A tensor is a list of rows: each names a state of either child, and holds
// a weight for every state of the parent. Up to eight vectors of the parent's states stay in registers.

export const VECTOR: usize = 16;
const CHUNK: usize = 8 * VECTOR;

/** Smaller values are dropped, so that no product is a denormal, which would be a hundred times slower. */
const TINY: f32 = 1e-18;

export function flushed(value: v128, least: f32): v128 {
  return v128.and(value, f32x4.gt(value, f32x4.splat(least)));
}

export function sumOf(value: v128): f32 {
  const halves = f32x4.add(value, v128.shuffle<f32>(value, value, 2, 3, 0, 1));
  return f32x4.extract_lane(halves, 0) + f32x4.extract_lane(halves, 1);
}

function plusTimes(sum: v128, a: v128, b: v128): v128 {
  return f32x4.add(sum, f32x4.mul(a, b));
}

function addTo(at: usize, a: v128, b: v128): void {
  v128.store(at, plusTimes(v128.load(at), a, b));
}

/** The place being worked on. Gradients lie `gradient` bytes after values, and counts `tally` bytes after weights. */
export class Place {
  static rows: usize = 0;
  static rowsEnd: usize = 0;
  static left: usize = 0;
  static right: usize = 0;
  static factor: f32 = 0;
  static gradient: usize = 0;
  static tally: usize = 0;
}

class Chunk {
  @inline static inside(n: i32, parent: usize, weights: usize, stride: usize): void {
    const left = Place.left;
    const right = Place.right;
    const end = Place.rowsEnd;
    let a0 = f32x4.splat(0), a1 = a0, a2 = a0, a3 = a0, a4 = a0, a5 = a0, a6 = a0, a7 = a0; // prettier-ignore
    for (let row = Place.rows; row < end; row += 2, weights += stride) {
      const both = f32x4.mul(
        v128.load32_splat(left + (usize(load<u8>(row)) << 2)),
        v128.load32_splat(right + (usize(load<u8>(row, 1)) << 2)),
      );
      a0 = plusTimes(a0, v128.load(weights), both);
      if (n > 1) a1 = plusTimes(a1, v128.load(weights, 16), both);
      if (n > 2) a2 = plusTimes(a2, v128.load(weights, 32), both);
      if (n > 3) a3 = plusTimes(a3, v128.load(weights, 48), both);
      if (n > 4) a4 = plusTimes(a4, v128.load(weights, 64), both);
      if (n > 5) a5 = plusTimes(a5, v128.load(weights, 80), both);
      if (n > 6) a6 = plusTimes(a6, v128.load(weights, 96), both);
      if (n > 7) a7 = plusTimes(a7, v128.load(weights, 112), both);
    }
    const factor = f32x4.splat(Place.factor);
    addTo(parent, a0, factor);
    if (n > 1) addTo(parent + 16, a1, factor);
    if (n > 2) addTo(parent + 32, a2, factor);
    if (n > 3) addTo(parent + 48, a3, factor);
    if (n > 4) addTo(parent + 64, a4, factor);
    if (n > 5) addTo(parent + 80, a5, factor);
    if (n > 6) addTo(parent + 96, a6, factor);
    if (n > 7) addTo(parent + 112, a7, factor);
  }

  @inline static above(n: i32, vector: i32, parent: usize): v128 {
    if (vector >= n) return f32x4.splat(0);
    const value = v128.load(parent + Place.gradient + usize(vector) * VECTOR);
    return flushed(f32x4.mul(value, f32x4.splat(Place.factor)), TINY);
  }

  @inline static outside(n: i32, parent: usize, weights: usize, stride: usize): f32 {
    const left = Place.left;
    const right = Place.right;
    const end = Place.rowsEnd;
    const gradient = Place.gradient;
    const tally = Place.tally;
    const o0 = Chunk.above(n, 0, parent);
    const o1 = Chunk.above(n, 1, parent);
    const o2 = Chunk.above(n, 2, parent);
    const o3 = Chunk.above(n, 3, parent);
    const o4 = Chunk.above(n, 4, parent);
    const o5 = Chunk.above(n, 5, parent);
    const o6 = Chunk.above(n, 6, parent);
    const o7 = Chunk.above(n, 7, parent);
    let posterior: f32 = 0;
    for (let row = Place.rows; row < end; row += 2, weights += stride) {
      let dot = f32x4.mul(v128.load(weights), o0);
      if (n > 1) dot = plusTimes(dot, v128.load(weights, 16), o1);
      if (n > 2) dot = plusTimes(dot, v128.load(weights, 32), o2);
      if (n > 3) dot = plusTimes(dot, v128.load(weights, 48), o3);
      if (n > 4) dot = plusTimes(dot, v128.load(weights, 64), o4);
      if (n > 5) dot = plusTimes(dot, v128.load(weights, 80), o5);
      if (n > 6) dot = plusTimes(dot, v128.load(weights, 96), o6);
      if (n > 7) dot = plusTimes(dot, v128.load(weights, 112), o7);
      const weight = sumOf(dot);
      const b = left + (usize(load<u8>(row)) << 2);
      const c = right + (usize(load<u8>(row, 1)) << 2);
      const l = load<f32>(b);
      const r = load<f32>(c);
      store<f32>(b + gradient, load<f32>(b + gradient) + weight * r);
      store<f32>(c + gradient, load<f32>(c + gradient) + weight * l);
      posterior += weight * (l * r);
      if (tally === 0) continue;
      const both = f32x4.splat(l * r);
      const counts = weights + tally;
      addTo(counts, o0, both);
      if (n > 1) addTo(counts + 16, o1, both);
      if (n > 2) addTo(counts + 32, o2, both);
      if (n > 3) addTo(counts + 48, o3, both);
      if (n > 4) addTo(counts + 64, o4, both);
      if (n > 5) addTo(counts + 80, o5, both);
      if (n > 6) addTo(counts + 96, o6, both);
      if (n > 7) addTo(counts + 112, o7, both);
    }
    return posterior;
  }

  /** `n` is a constant in every call, so that each gets a loop of its own. */
  @inline static apply(n: i32, inward: bool, parent: usize, weights: usize, stride: usize): f32 {
    if (!inward) return Chunk.outside(n, parent, weights, stride);
    Chunk.inside(n, parent, weights, stride);
    return 0;
  }
}

/** Inward, adds to the parent's values. Outward, adds to the children's gradients and gives the place's posterior. */
export function applyRows(inward: bool, parent: usize, weights: usize, bytes: usize): f32 {
  let posterior: f32 = 0;
  for (let done: usize = 0; done < bytes; done += CHUNK) {
    const at = parent + done;
    const from = weights + done;
    const n = (bytes - done) / VECTOR;
    if (n === 1) posterior += Chunk.apply(1, inward, at, from, bytes);
    else if (n === 2) posterior += Chunk.apply(2, inward, at, from, bytes);
    else if (n === 3) posterior += Chunk.apply(3, inward, at, from, bytes);
    else if (n === 4) posterior += Chunk.apply(4, inward, at, from, bytes);
    else if (n === 5) posterior += Chunk.apply(5, inward, at, from, bytes);
    else if (n === 6) posterior += Chunk.apply(6, inward, at, from, bytes);
    else if (n === 7) posterior += Chunk.apply(7, inward, at, from, bytes);
    else posterior += Chunk.apply(8, inward, at, from, bytes);
  }
  return posterior;
}
