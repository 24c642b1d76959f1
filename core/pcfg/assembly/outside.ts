// The outside pass, as the derivative of the inside pass taken backwards (Eisner 2016). For plain sums only.
// Blocks go from the left. Each is filled again first, since its prefixes were not kept.

import { fillBlock, gatherRights, reachedCount } from './inside';
import {
  above,
  below,
  cellOffset,
  chainTop,
  chainWeight,
  chartGradient,
  factors,
  firstChain,
  int,
  menuOf,
  Output,
  outputWeight,
  planeBytes,
  reached,
  rightOffset,
  rightRanges,
  rights,
  rightsGradient,
  size,
  slotOf,
  Step,
  symbols,
  symbolsOver,
} from './memory';
import { isBarred, restrict } from './restriction';
import { addProduct, addWeighted, clear, copy, isZero, VECTOR, WEIGHT } from './semiring';

const gradient = memory.data(32, 16);
const one = memory.data<f64>([1]);

/** The distance from a slot's values to their derivatives, which follow the block. */
let mirror: usize = 0;

/** Adds the derivative of a state over the spans of this length, if the block has it, times a weight. */
function addSlotGradient(to: usize, block: usize, state: i32, length: i32, weight: usize): void {
  const slot = slotOf(block, state);
  if (length < <i32>slot.first || length > <i32>slot.last) return;
  addWeighted(to, slot.base + mirror + <usize>length * VECTOR, weight);
}

/** Leaves each symbol's whole outside value, wherever it stands in a unary chain, in `below` and in the chart. */
function unwindChains(block: usize, start: i32, length: i32): void {
  const count = symbolsOver(length);
  const plane = planeBytes(length);
  const cell = chartGradient + cellOffset(start, length);
  for (let symbol = 0; symbol < count; symbol++) {
    const top = above + <usize>symbol * VECTOR;
    copy(top, cell + <usize>symbol * plane);
    addSlotGradient(top, block, symbol, length, one);
  }
  clear(below, count);
  for (let bottom = 0; bottom < count; bottom++) {
    const sum = below + <usize>bottom * VECTOR;
    for (let chain = int(firstChain, bottom), end = int(firstChain, bottom + 1); chain < end; chain++) {
      addWeighted(sum, above + <usize>int(chainTop, chain) * VECTOR, chainWeight + <usize>chain * WEIGHT);
    }
  }
  restrict(block, start, length, reachedCount, mirror);
  for (let bottom = 0; bottom < count; bottom++)
    copy(cell + <usize>bottom * plane, below + <usize>bottom * VECTOR);
}

function unwindSteps(block: usize, length: i32): void {
  for (let index = 0; index < reachedCount; index++) {
    const state = int(reached, index);
    const slot = slotOf(block, state);
    if (<i32>slot.first >= length) break;
    const menu = menuOf(state);
    for (let at = menu.from; at < menu.to; at += offsetof<Step>()) {
      const step = changetype<Step>(at);
      const from = max(<i32>slot.first, int(rightRanges, step.right * 2));
      const to = min(<i32>slot.last, int(rightRanges, step.right * 2 + 1));
      if (from > to) continue;
      clear(gradient, 1);
      for (let next = step.outputsFrom; next < step.outputsTo; next += offsetof<Output>()) {
        const target = changetype<Output>(next).target;
        const weight = outputWeight + <usize>changetype<Output>(next).weight * WEIGHT;
        if (target < symbols) addWeighted(gradient, below + <usize>target * VECTOR, weight);
        else addSlotGradient(gradient, block, target, length, weight);
      }
      if (isZero(gradient)) continue;
      const right = rightOffset(step.right);
      for (let offset = <usize>from * VECTOR; offset <= <usize>to * VECTOR; offset += VECTOR) {
        addProduct(slot.base + mirror + offset, gradient, rights + right + offset);
        addProduct(rightsGradient + right + offset, gradient, slot.base + offset);
      }
    }
  }
}

/** Moves the right children's derivatives to the chart, leaving `rightsGradient` zero again. */
function scatterRights(start: i32, length: i32): void {
  for (let symbol = 0; symbol < symbols; symbol++) {
    const last = int(rightRanges, symbol * 2 + 1);
    if (last === 0) continue;
    for (let split = int(rightRanges, symbol * 2); split <= last; split++) {
      const from = rightsGradient + rightOffset(symbol) + <usize>split * VECTOR;
      const cell = chartGradient + cellOffset(start + split, length - split);
      addProduct(cell + <usize>symbol * planeBytes(length - split), from, factors + ((<usize>split) << 5));
      clear(from, 1);
    }
  }
}

/** Finishes the outside values of a block's spans, once those of all blocks to its left are done. */
export function unwindBlock(block: usize, start: i32): void {
  mirror = fillBlock(block, start) - block;
  memory.fill(block + mirror, 0, mirror);
  for (let length = size - start; length > 1; length--) {
    unwindChains(block, start, length);
    if (isBarred(start, length)) continue;
    gatherRights(start, length);
    unwindSteps(block, length);
    scatterRights(start, length);
  }
  unwindChains(block, start, 1);
}
