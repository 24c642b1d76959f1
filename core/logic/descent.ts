/** A recursive function written as a generator: it yields each call that it makes, and gets back the result. */
export type Descent<Result> = Generator<Descent<Result>, Result, Result>;

/** Runs a descent on a stack of its own, so that depth is no limit. */
export function descend<Result>(first: Descent<Result>): Result {
  const calls = [first];
  let step = first.next();
  for (;;) {
    if (!step.done) {
      calls.push(step.value);
      step = step.value.next();
      continue;
    }
    calls.pop();
    if (calls.length === 0) return step.value;
    step = calls[calls.length - 1].next(step.value);
  }
}
