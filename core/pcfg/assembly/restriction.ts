// A user's decisions, as marks on spans. The host (cky/restriction.ts) works out the unary chains of a decided span.

import { above, below, int, marks, reached, size, slotOf, symbols, symbolsOver } from './memory';
import { clearLane, VECTOR } from './semiring';

/** No rule's prefix may end over the span. */
const WHOLE = 1;
/** No symbol may stand over it. */
const EMPTY = 2;
/** Only some unary chains may. */
const DECIDED = 4;

/** Fills a lane of `above` from `below`; and, going back, the derivatives in `below` from those in `above`. */
declare function raise(start: i32, length: i32, lane: i32): void;
declare function lower(start: i32, length: i32, lane: i32): void;

function markOf(start: i32, length: i32): i32 {
  return load<u8>(marks + <usize>(length * (size + 4) + start));
}

export function isBarred(start: i32, length: i32): bool {
  if (marks === 0) return false;
  for (let at = start; at < start + 4 && at + length <= size; at++)
    if ((markOf(at, length) & EMPTY) === 0) return false;
  return true;
}

/** After the unary chains. With a `mirror`, it is the derivatives that lie that far behind the slots which are cut. */
export function restrict(block: usize, start: i32, length: i32, reachedCount: i32, mirror: usize): void {
  for (let lane = 0; marks !== 0 && lane < 4; lane++) {
    const mark = markOf(start + lane, length);
    for (let index = 0; mark & WHOLE && index < reachedCount; index++) {
      const slot = slotOf(block, int(reached, index));
      if (int(reached, index) < symbols || length < <i32>slot.first || length > <i32>slot.last) continue;
      clearLane(slot.base + mirror + <usize>length * VECTOR, lane);
    }
    for (let symbol = 0; mark & (EMPTY | DECIDED) && symbol < symbolsOver(length); symbol++) {
      clearLane((mirror === 0 ? above : below) + <usize>symbol * VECTOR, lane);
    }
    if (mark & DECIDED && mirror === 0) raise(start + lane, length, lane);
    else if (mark & DECIDED) lower(start + lane, length, lane);
  }
}
