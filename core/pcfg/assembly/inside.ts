// CKY over a block: the spans that begin at four consecutive words, one to a SIMD lane.
//
// With starts in the lanes, every operation is dense: the loop over splits, and also the scatter of its result
// to the rules' left sides. Blocks are filled from the right, and within a block spans grow by a word at a time.
// Only whole symbols go to the chart. Rule prefixes, which are many more, live in the block's own memory.

import {
  above,
  below,
  cellOffset,
  chainTop,
  chainWeight,
  chart,
  deadline,
  factors,
  firstChain,
  int,
  menuOf,
  modulus,
  Output,
  outputWeight,
  planeBytes,
  reached,
  rightOffset,
  rightRanges,
  rights,
  setInt,
  size,
  slotOf,
  states,
  Step,
  symbols,
  symbolsOver,
  words,
} from './memory';
import { isBarred, restrict } from './restriction';
import { computeFactors, guessExponents, normalize } from './scaling';
import {
  addWeighted,
  BEST,
  clear,
  copy,
  dot,
  EXPECTATION,
  isZero,
  LANE_BYTES,
  move,
  PLANE,
  PLANES,
  reduce,
  scale,
  VECTOR,
  WEIGHT,
} from './semiring';

const product = memory.data(64, 16);

/** How many states the block has reached. */
export let reachedCount: i32 = 0;
/** The end of the block's memory. */
let free: usize = 0;

function isModular(): bool {
  return !BEST && !EXPECTATION && modulus !== 0;
}

function isScaled(): bool {
  return !BEST && !isModular();
}

/** Gives a state that is first reached at this length room for all lengths up to its deadline. */
function open(block: usize, state: i32, start: i32, length: i32): void {
  const slot = slotOf(block, state);
  const vectors = int(deadline, state) - start - length + 1;
  clear(free, vectors);
  slot.base = free - <usize>length * VECTOR;
  slot.first = <u16>length;
  free += <usize>vectors * VECTOR;
  setInt(reached, reachedCount++, state);
}

/** The address of a state's vector for this length, about to be written. */
function reach(block: usize, state: i32, start: i32, length: i32): usize {
  const slot = slotOf(block, state);
  if (slot.first === 0) open(block, state, start, length);
  slot.last = <u16>length;
  return slot.base + <usize>length * VECTOR;
}

/** Lines up, split by split, each symbol's values as a right child. */
export function gatherRights(start: i32, length: i32): void {
  memory.fill(rightRanges, 0, (<usize>symbols) << 3);
  if (isScaled()) computeFactors(start, length);
  const stride = rightOffset(1);
  for (let split = 1; split < length; split++) {
    const plane = planeBytes(length - split);
    let from = chart + cellOffset(start + split, length - split);
    let to = rights + <usize>split * VECTOR;
    let range = rightRanges;
    for (const end = range + ((<usize>symbolsOver(length - split)) << 3); range < end; range += 8) {
      move(to, PLANE, from, plane);
      if (!isZero(to)) {
        if (isScaled()) scale(to, factors + ((<usize>split) << 5));
        if (load<i32>(range) === 0) store<i32>(range, split);
        store<i32>(range, split, 4);
      }
      from += plane * PLANES;
      to += stride;
    }
  }
}

/** Takes every step from every state reached so far, into `below` for symbols and into slots for prefixes. */
function combine(block: usize, start: i32, length: i32): void {
  const end = start + length;
  const stride = rightOffset(1);
  // Locals stay in registers, where globals would be read again after every store.
  const ranges = rightRanges;
  const rightBase = rights;
  const deadlines = deadline;
  const weights = outputWeight;
  const symbolSums = below;
  for (let index = 0, count = reachedCount; index < count; index++) {
    const state = int(reached, index);
    const slot = slotOf(block, state);
    const base = slot.base;
    const first = <i32>slot.first;
    const last = min(<i32>slot.last, length - 1);
    const menu = menuOf(state);
    for (
      let at = menu.from, to = last === length - 1 ? menu.to : menu.tagsFrom;
      at < to;
      at += offsetof<Step>()
    ) {
      const step = changetype<Step>(at);
      const range = ranges + ((<usize>step.right) << 3);
      const from = max(first, load<i32>(range));
      const splits = min(last, load<i32>(range, 4)) - from + 1;
      if (splits <= 0 || step.deadline < end) continue;
      const offset = <usize>from * VECTOR;
      dot(product, base + offset, rightBase + <usize>step.right * stride + offset, splits);
      if (isZero(product)) continue;
      if (isModular()) reduce(product, modulus);
      let next = step.outputsFrom;
      for (const prefixesFrom = step.prefixesFrom; next < prefixesFrom; next += offsetof<Output>()) {
        const output = changetype<Output>(next);
        addWeighted(
          symbolSums + <usize>output.target * VECTOR,
          product,
          weights + <usize>output.weight * WEIGHT,
        );
      }
      for (const outputsTo = step.outputsTo; next < outputsTo; next += offsetof<Output>()) {
        const output = changetype<Output>(next);
        if (int(deadlines, output.target) < end) continue;
        addWeighted(
          reach(block, output.target, start, length),
          product,
          weights + <usize>output.weight * WEIGHT,
        );
      }
    }
  }
}

/** From `below` to `above`, through all chains of unary rules at once. */
function applyChains(count: i32): void {
  clear(above, count);
  for (let bottom = 0; bottom < count; bottom++) {
    const value = below + <usize>bottom * VECTOR;
    if (isZero(value)) continue;
    if (isModular()) reduce(value, modulus);
    for (let chain = int(firstChain, bottom), end = int(firstChain, bottom + 1); chain < end; chain++) {
      const top = above + <usize>int(chainTop, chain) * VECTOR;
      addWeighted(top, value, chainWeight + <usize>chain * WEIGHT);
      if (isModular()) reduce(top, modulus);
    }
  }
}

function reducePrefixes(block: usize, length: i32): void {
  for (let index = 0; index < reachedCount; index++) {
    const slot = slotOf(block, int(reached, index));
    if (<i32>slot.last === length) reduce(slot.base + <usize>length * VECTOR, modulus);
  }
}

/** Stores the symbols in the chart, and in the block as the first children of longer spans. */
function publish(block: usize, start: i32, length: i32): void {
  const plane = planeBytes(length);
  const cell = chart + cellOffset(start, length);
  for (let symbol = 0, count = symbolsOver(length); symbol < count; symbol++) {
    const value = above + <usize>symbol * VECTOR;
    move(cell + <usize>symbol * plane * PLANES, plane, value, PLANE);
    if (isZero(value) || int(deadline, symbol) < start + length) continue;
    copy(reach(block, symbol, start, length), value);
  }
}

function readWords(start: i32): void {
  const plane = planeBytes(1);
  for (let symbol = 0; symbol < symbols; symbol++) {
    const scores = words + <usize>symbol * plane * PLANES + <usize>start * LANE_BYTES;
    move(below + <usize>symbol * VECTOR, PLANE, scores, plane);
  }
}

/**
 * Fills the block whose first word is `start`, once all blocks to its right are filled.
 * Its memory begins at `block` with a `Slot` for each state. Returns where that memory ends.
 */
export function fillBlock(block: usize, start: i32): usize {
  const slotBytes = (((<usize>states) << 3) + 63) & ~63;
  memory.fill(block, 0, slotBytes);
  free = block + slotBytes;
  reachedCount = 0;
  for (let length = 1; start + length <= size; length++) {
    if (isScaled()) guessExponents(start, length);
    if (length === 1) {
      readWords(start);
    } else {
      clear(below, symbolsOver(length));
      if (!isBarred(start, length)) {
        gatherRights(start, length);
        combine(block, start, length);
      }
    }
    applyChains(symbolsOver(length));
    restrict(block, start, length, reachedCount, 0);
    if (isScaled()) normalize(block, start, length, reachedCount);
    if (isModular()) reducePrefixes(block, length);
    publish(block, start, length);
  }
  return free;
}
