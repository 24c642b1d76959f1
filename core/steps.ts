/** Long work that pauses every few milliseconds, so that its caller can let other work through. */
export type Steps<T> = Generator<void, T>;

const PLACED_AT_ONCE = 4096;

export function finish<T>(steps: Steps<T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** The numbers below `count` in order, by a bottom-up merge sort. Ties keep their order. */
export function* sortedIndices(count: number, compare: (a: number, b: number) => number): Steps<Int32Array> {
  let from = new Int32Array(count).map((_, index) => index);
  let to = new Int32Array(count);
  for (let width = 1; width < count; width *= 2) {
    for (let start = 0; start < count; start += 2 * width) {
      const middle = Math.min(start + width, count);
      const end = Math.min(middle + width, count);
      for (let at = start, left = start, right = middle; at < end; at++) {
        const takesLeft = right === end || (left < middle && compare(from[left], from[right]) <= 0);
        to[at] = from[takesLeft ? left++ : right++];
        if (at % PLACED_AT_ONCE === PLACED_AT_ONCE - 1) yield;
      }
    }
    [from, to] = [to, from];
  }
  return from;
}
