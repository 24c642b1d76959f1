import { NONE, START } from './graph.ts';
import type { Skeleton } from './skeleton.ts';
import { type Counts, emissionOffsets, padded, stateOffsets, weightOffsets } from './tensors.ts';

/** Breaks the symmetry between the halves of a state. With little, EM never finds what takes several splits at once. */
const NOISE = 0.95;

/** For each symbol and each of its states, the states that take its place. */
type Heirs = readonly (readonly (readonly number[])[])[];

/** Shares every count out among its states' heirs, each part times `jitter()`. */
function inherit(skeleton: Skeleton, counts: Counts, heirs: Heirs, jitter: () => number): Counts {
  const states = Int32Array.from(heirs, (ofSymbol) => Math.max(...ofSymbol.flat()) + 1);
  const share = (
    symbol: number,
    from: Float32Array,
    at: number,
    to: Float32Array,
    out: number,
    part: number,
  ): void =>
    heirs[symbol].forEach((next, state) => {
      for (const heir of next) to[out + heir] += (from[at + state] * part * jitter()) / next.length;
    });

  const weightAt = weightOffsets(skeleton, counts);
  const firstRow = new Int32Array(skeleton.rules.length + 1);
  const rowStates: number[] = [];
  const tensors = skeleton.rules.map(({ parent, left, right }, rule) => {
    const rows = Array.from({ length: counts.firstRow[rule + 1] - counts.firstRow[rule] }, (_, row) => {
      const at = 2 * (counts.firstRow[rule] + row);
      const rights = right === NONE ? [0] : heirs[right][counts.rowStates[at + 1]];
      return heirs[left][counts.rowStates[at]].flatMap((b) => rights.map((c) => b * 256 + c));
    });
    const pairs = [...new Set(rows.flat())].sort((a, b) => a - b);
    const places = new Map(pairs.map((pair, row) => [pair, row * padded(states[parent])]));
    const weights = new Float32Array(pairs.length * padded(states[parent]));
    rows.forEach((next, row) => {
      const at = weightAt[rule] + row * padded(counts.states[parent]);
      for (const pair of next) share(parent, counts.weights, at, weights, places.get(pair)!, 1 / next.length);
    });
    for (const pair of pairs) rowStates.push(pair >> 8, pair & 255);
    firstRow[rule + 1] = rowStates.length / 2;
    return weights;
  });
  const weights = new Float32Array(tensors.reduce((sum, { length }) => sum + length, 0));
  tensors.reduce((at, tensor) => (weights.set(tensor, at), at + tensor.length), 0);

  const [from, to] = [emissionOffsets(skeleton, counts.states), emissionOffsets(skeleton, states)];
  const emissions = new Float32Array(to[skeleton.entryTags.length]);
  skeleton.entryTags.forEach((tag, entry) =>
    share(tag, counts.emissions, from[entry], emissions, to[entry], 1),
  );
  return { states, firstRow, rowStates: Uint8Array.from(rowStates), weights, emissions };
}

/** State s of every symbol but the start becomes 2s and 2s + 1. */
export function split(skeleton: Skeleton, counts: Counts, random: () => number): Counts {
  const heirs = [...counts.states].map((size, symbol) =>
    Array.from({ length: size }, (_, state) => (symbol === START ? [0] : [2 * state, 2 * state + 1])),
  );
  return inherit(skeleton, counts, heirs, () => 1 + NOISE * (2 * random() - 1));
}

/** Undoes this share of the splits: those that gain least. A split's gain stands at its first state. */
export function merge(skeleton: Skeleton, counts: Counts, gains: Float64Array, share: number): Counts {
  const stateAt = stateOffsets(counts.states);
  const splits = [...counts.states].flatMap((size, symbol) =>
    Array.from({ length: size >> 1 }, (_, pair) => stateAt[symbol] + 2 * pair),
  );
  const undone = new Set(splits.sort((a, b) => gains[a] - gains[b] || a - b).slice(0, splits.length * share));
  const heirs = [...counts.states].map((size, symbol) => {
    let next = -1;
    return Array.from({ length: size }, (_, state) => [
      state % 2 === 1 && undone.has(stateAt[symbol] + state - 1) ? next : ++next,
    ]);
  });
  return inherit(skeleton, counts, heirs, () => 1);
}
