import { NONE } from './graph.ts';
import type { Skeleton } from './skeleton.ts';

/** A symbol's states are padded with zeros to whole SIMD vectors. */
export function padded(states: number): number {
  return (states + 3) & ~3;
}

/** The rules of one refinement of a skeleton. Most pairs of children's states never occur, and have no row. */
export interface Tensors {
  /** For each symbol, its number of states. */
  readonly states: Int32Array;
  readonly firstRow: Int32Array;
  /** Two bytes a row: the left child's state and the right child's, which is 0 in a unary rule. */
  readonly rowStates: Uint8Array;
  /** Row by row, a number for each of the parent's padded states: a probability, or while training a count. */
  readonly weights: Float32Array;
}

/** Expected counts: all that a grammar is estimated from. */
export interface Counts extends Tensors {
  /** Entry by entry, a count for each of its tag's padded states. */
  readonly emissions: Float32Array;
}

/** Running sums of sizes: where each item starts, and where the last ends. */
export function offsets(count: number, sizeOf: (index: number) => number): Int32Array {
  const starts = new Int32Array(count + 1);
  for (let index = 0; index < count; index++) starts[index + 1] = starts[index] + sizeOf(index);
  return starts;
}

export function stateOffsets(states: Int32Array): Int32Array {
  return offsets(states.length, (symbol) => padded(states[symbol]));
}

export function weightOffsets({ rules }: Skeleton, { states, firstRow }: Tensors): Int32Array {
  return offsets(
    rules.length,
    (rule) => (firstRow[rule + 1] - firstRow[rule]) * padded(states[rules[rule].parent]),
  );
}

export function emissionOffsets({ entryTags }: Skeleton, states: Int32Array): Int32Array {
  return offsets(entryTags.length, (entry) => padded(states[entryTags[entry]]));
}

/** How often each state is rewritten, laid out by `stateOffsets`. */
export function stateCounts(skeleton: Skeleton, counts: Counts): Float64Array {
  const { states, firstRow, weights, emissions } = counts;
  const stateAt = stateOffsets(states);
  const totals = new Float64Array(stateAt[states.length]);
  const add = (from: Float32Array, at: number, symbol: number, rows: number): number => {
    for (let row = 0; row < rows; row++) {
      for (let to = stateAt[symbol], end = stateAt[symbol + 1]; to < end; to++) totals[to] += from[at++];
    }
    return at;
  };
  skeleton.rules.reduce(
    (at, { parent }, rule) => add(weights, at, parent, firstRow[rule + 1] - firstRow[rule]),
    0,
  );
  skeleton.entryTags.reduce((at, tag) => add(emissions, at, tag, 1), 0);
  return totals;
}

/** Relative frequencies, each drawn toward the mean over the parent's states (Petrov et al. 2006, section 2.4). */
export function ruleProbabilities(
  { rules }: Skeleton,
  { states, firstRow, rowStates, weights: counts }: Counts,
  totals: Float64Array,
  smoothing: number,
): Tensors {
  const stateAt = stateOffsets(states);
  const inverse = totals.map((total) => (total > 1e-9 ? 1 / total : 0));
  const weights = new Float32Array(counts.length);
  let at = 0;
  rules.forEach(({ parent }, rule) => {
    const [size, width, first] = [states[parent], padded(states[parent]), stateAt[parent]];
    for (let row = firstRow[rule]; row < firstRow[rule + 1]; row++, at += width) {
      let sum = 0;
      for (let state = 0; state < size; state++) sum += counts[at + state] * inverse[first + state];
      const shared = Math.max(1e-14, (smoothing * sum) / size);
      for (let state = 0; state < size; state++) {
        weights[at + state] = (1 - smoothing) * counts[at + state] * inverse[first + state] + shared;
      }
    }
  });
  return { states, firstRow, rowStates, weights };
}

/** Drops the rows counted less than `least` times, though never a rule's best. */
export function withoutRareRows({ rules }: Skeleton, counts: Counts, least: number): Counts {
  const firstRow = new Int32Array(rules.length + 1);
  const rowStates = new Uint8Array(counts.rowStates.length);
  const weights = new Float32Array(counts.weights.length);
  const sums = new Float32Array(counts.rowStates.length / 2);
  let [from, to, rows] = [0, 0, 0];
  rules.forEach(({ parent }, rule) => {
    const [width, first, end] = [
      padded(counts.states[parent]),
      counts.firstRow[rule],
      counts.firstRow[rule + 1],
    ];
    let best = 0;
    for (let row = first, at = from; row < end; row++) {
      let sum = 0;
      for (let state = 0; state < width; state++) sum += counts.weights[at++];
      sums[row] = sum;
      best = Math.max(best, sums[row]);
    }
    for (let row = first; row < end; row++, from += width) {
      if (sums[row] < Math.min(least, best)) continue;
      for (let state = 0; state < width; state++) weights[to++] = counts.weights[from + state];
      rowStates[2 * rows] = counts.rowStates[2 * row];
      rowStates[2 * rows++ + 1] = counts.rowStates[2 * row + 1];
    }
    firstRow[rule + 1] = rows;
  });
  return {
    ...counts,
    firstRow,
    rowStates: rowStates.subarray(0, 2 * rows),
    weights: weights.subarray(0, to),
  };
}

/**
 * Counts for a whole skeleton, from those for its beginning. What is new is spread evenly over the states, and a new
 * symbol has one. From no counts at all, this is the unsplit grammar.
 */
export function extended(skeleton: Skeleton, known?: Counts): Counts {
  const { symbols, rules, entryTags, entryCounts } = skeleton;
  const states = Int32Array.from(symbols, (_, symbol) => known?.states.at(symbol) ?? 1);
  const knownRules = (known?.firstRow.length ?? 1) - 1;
  const rightStates = (rule: number): number => (rules[rule].right === NONE ? 1 : states[rules[rule].right]);
  const firstRow = offsets(rules.length, (rule) =>
    known && rule < knownRules
      ? known.firstRow[rule + 1] - known.firstRow[rule]
      : states[rules[rule].left] * rightStates(rule),
  );
  const rowStates = new Uint8Array(2 * firstRow[rules.length]);
  const weightAt = weightOffsets(skeleton, { states, firstRow, rowStates, weights: new Float32Array() });
  const weights = new Float32Array(weightAt[rules.length]);
  for (let rule = knownRules; rule < rules.length; rule++) {
    const [size, rows] = [states[rules[rule].parent], firstRow[rule + 1] - firstRow[rule]];
    for (let row = 0, at = weightAt[rule]; row < rows; row++, at += padded(size)) {
      rowStates.set(
        [Math.floor(row / rightStates(rule)), row % rightStates(rule)],
        2 * (firstRow[rule] + row),
      );
      weights.fill(rules[rule].count / rows / size, at, at + size);
    }
  }
  const emissionAt = emissionOffsets(skeleton, states);
  const emissions = new Float32Array(emissionAt[entryTags.length]);
  entryTags.forEach((tag, entry) =>
    emissions.fill(entryCounts[entry] / states[tag], emissionAt[entry], emissionAt[entry] + states[tag]),
  );
  if (known) {
    rowStates.set(known.rowStates);
    weights.set(known.weights);
    emissions.set(known.emissions);
  }
  return { states, firstRow, rowStates, weights, emissions };
}
