// Inside and outside over a graph (graph.ts) under one grammar (tensors.ts): a tree in training, a forest in parsing.
// A node's values are its states' inside scores over a power of two. Its gradients times its values are posteriors.

/* eslint-disable prefer-const -- the host (kernel.ts) assigns these globals */

import { applyRows, flushed, Place, sumOf, VECTOR } from './rows';

export let symbolOf: usize = 0;
export let firstEdge: usize = 0;
export let edges: usize = 0;

export let widths: usize = 0;
export let firstRow: usize = 0;
export let rowStates: usize = 0;
export let weightAt: usize = 0;
export let weights: usize = 0;
export let emissionAt: usize = 0;
export let emissions: usize = 0;
/** Where not 0: the distance from each weight, and from each emission, to a sum that times it gives its count. */
export let weightTally: usize = 0;
export let emissionTally: usize = 0;

/** For each node of the pass, its values' address and their exponent. */
export let slots: usize = 0;
export let values: usize = 0;
/** Where not 0: room for each edge's posterior. */
export let posteriors: usize = 0;
/** Set by `inside`: the distance from a value to its gradient. */
export let gradient: usize = 0;

const SAME = -1;
const WORD = -2;
const EDGE_BYTES: usize = 12;
/** The exponent of a node that nothing derives. */
const DEAD = -(1 << 28);
/** An edge is passed over when its children's exponents are this far below those of another edge of its node. */
const RANGE = 60;
const LEAST_VALUE: f32 = 1e-12;
const LEAST_POSTERIOR: f32 = 1e-12;

let origin = 0;

function int(table: usize, index: i32): i32 {
  return load<i32>(table + (usize(index) << 2));
}

function slotOf(node: i32): usize {
  return slots + (usize(node - origin) << 3);
}

function valuesOf(node: i32): usize {
  return usize(load<i32>(slotOf(node)));
}

function exponentOf(node: i32): i32 {
  return load<i32>(slotOf(node), 4);
}

function bytesOf(node: i32): usize {
  return usize(int(widths, int(symbolOf, node))) << 2;
}

function powerOfTwo(exponent: i32): f32 {
  return reinterpret<f32>((min(exponent, 127) + 127) << 23);
}

function childExponents(edge: usize): i32 {
  if (load<i32>(edge) === WORD) return 0;
  const right = load<i32>(edge, 8);
  return exponentOf(load<i32>(edge, 4)) + (right < 0 ? 0 : exponentOf(right));
}

function addScaled(to: usize, from: usize, bytes: usize, factor: f32): void {
  for (let at: usize = 0; at < bytes; at += VECTOR) {
    v128.store(to + at, f32x4.add(v128.load(to + at), f32x4.mul(v128.load(from + at), f32x4.splat(factor))));
  }
}

function dot(a: usize, b: usize, bytes: usize): f32 {
  let sum = f32x4.splat(0);
  for (let at: usize = 0; at < bytes; at += VECTOR) {
    sum = f32x4.add(sum, f32x4.mul(v128.load(a + at), v128.load(b + at)));
  }
  return sumOf(sum);
}

function applyEdge(inward: bool, edge: usize, parent: usize, bytes: usize, factor: f32): f32 {
  const rule = load<i32>(edge);
  const left = load<i32>(edge, 4);
  if (rule < 0) {
    const child = rule === SAME ? valuesOf(left) : emissions + (usize(int(emissionAt, left)) << 2);
    if (inward) {
      addScaled(parent, child, bytes, factor);
      return 0;
    }
    const distance = rule === SAME ? gradient : emissionTally;
    if (distance !== 0) addScaled(child + distance, parent + gradient, bytes, factor);
    return dot(parent + gradient, child, bytes) * factor;
  }
  const right = load<i32>(edge, 8);
  Place.rows = rowStates + (usize(int(firstRow, rule)) << 1);
  Place.rowsEnd = rowStates + (usize(int(firstRow, rule + 1)) << 1);
  Place.left = valuesOf(left);
  // A unary rule's right child is the number one, which `values` starts with.
  Place.right = right < 0 ? values : valuesOf(right);
  Place.factor = factor;
  return applyRows(inward, parent, weights + (usize(int(weightAt, rule)) << 2), bytes);
}

/** Brings the largest value between 1 and 2, and gives the exponent taken out. */
function normalize(at: usize, bytes: usize): i32 {
  let most = f32x4.splat(0);
  for (let done: usize = 0; done < bytes; done += VECTOR) most = f32x4.pmax(most, v128.load(at + done));
  most = f32x4.pmax(most, v128.shuffle<f32>(most, most, 2, 3, 0, 1));
  const biased = reinterpret<i32>(max(f32x4.extract_lane(most, 0), f32x4.extract_lane(most, 1))) >> 23;
  if (biased === 0) return DEAD;
  const factor = f32x4.splat(powerOfTwo(127 - biased));
  for (let done: usize = 0; done < bytes; done += VECTOR) {
    v128.store(at + done, flushed(f32x4.mul(v128.load(at + done), factor), LEAST_VALUE));
  }
  return biased - 127;
}

/** Fills the nodes from `from` up to `to`, and gives the log probability of the last, which is the root. */
export function inside(from: i32, to: i32): f64 {
  origin = from;
  store<f32>(values, 1);
  let free = values + VECTOR;
  for (let node = from; node < to; node++) {
    const bytes = bytesOf(node);
    const first = edges + usize(int(firstEdge, node)) * EDGE_BYTES;
    const end = edges + usize(int(firstEdge, node + 1)) * EDGE_BYTES;
    for (let at: usize = 0; at < bytes; at += VECTOR) v128.store(free + at, f32x4.splat(0));
    let exponent = DEAD;
    for (let edge = first; edge < end; edge += EDGE_BYTES) exponent = max(exponent, childExponents(edge));
    for (let edge = first; edge < end && exponent > DEAD / 2; edge += EDGE_BYTES) {
      const below = childExponents(edge) - exponent;
      if (below > -RANGE) applyEdge(true, edge, free, bytes, powerOfTwo(below));
    }
    const taken = normalize(free, bytes);
    store<i32>(slotOf(node), i32(free));
    store<i32>(slotOf(node), taken === DEAD ? DEAD : exponent + taken, 4);
    free += bytes;
  }
  gradient = free - values;
  if (exponentOf(to - 1) === DEAD) return -Infinity;
  return Math.log(load<f32>(valuesOf(to - 1))) + Math.LN2 * exponentOf(to - 1);
}

/** Call after `inside` found a parse. `posteriors` must hold zeros. */
export function outside(from: i32, to: i32): void {
  memory.fill(values + gradient, 0, gradient);
  Place.gradient = gradient;
  Place.tally = weightTally;
  store<f32>(valuesOf(to - 1) + gradient, 1 / load<f32>(valuesOf(to - 1)));
  for (let node = to - 1; node >= from; node--) {
    const exponent = exponentOf(node);
    const bytes = bytesOf(node);
    const at = valuesOf(node);
    if (exponent === DEAD || dot(at, at + gradient, bytes) < LEAST_POSTERIOR) continue;
    for (let index = int(firstEdge, node); index < int(firstEdge, node + 1); index++) {
      const edge = edges + usize(index) * EDGE_BYTES;
      const below = childExponents(edge) - exponent;
      if (below <= -RANGE) continue;
      const posterior = applyEdge(false, edge, at, bytes, powerOfTwo(below));
      if (posteriors !== 0) store<f32>(posteriors + (usize(index) << 2), posterior);
    }
  }
}
