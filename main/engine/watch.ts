import { setImmediate } from 'node:timers/promises';
import type { Problem } from '../../core/errors.ts';
import type { Steps } from '../../core/steps.ts';
import type { Round } from '../../core/pcfg/treebank-grammar.ts';

/** How the caller follows long work. An aborted call rejects with the signal's reason. */
export interface Watch {
  readonly signal?: AbortSignal;
  readonly progress?: (done: number, total: number | null) => void;
  readonly warn?: (problem: Problem) => void;
  /** Told, after each round of training, all rounds so far. */
  readonly history?: (rounds: readonly Round[]) => void;
  /** Told what the user should know of a result, and is no fault. */
  readonly note?: (text: string) => void;
}

const TURN_MS = 12;

/** Visits the values on this thread, pausing often enough for other calls, and a cancellation, to get through. */
export async function inTurns<T>(
  values: Iterable<T>,
  { signal }: Watch,
  visit: (value: T, index: number) => void,
): Promise<void> {
  let index = 0;
  let started = performance.now();
  for (const value of values) {
    signal?.throwIfAborted();
    visit(value, index++);
    if (performance.now() - started < TURN_MS) continue;
    await setImmediate();
    started = performance.now();
  }
  signal?.throwIfAborted();
}

export async function finishInTurns<T>(steps: Steps<T>, watch: Watch): Promise<T> {
  let result!: T;
  function* all(): Steps<void> {
    result = yield* steps;
  }
  await inTurns(all(), watch, () => {});
  return result;
}

/** For work that keeps this thread, where only the command line's signal can abort. */
export function* untilAborted<T, R>(values: Iterable<T, R>, { signal }: Watch): Generator<T, R> {
  const iterator = values[Symbol.iterator]();
  try {
    for (;;) {
      signal?.throwIfAborted();
      const next = iterator.next();
      if (next.done) return next.value;
      yield next.value;
    }
  } finally {
    iterator.return?.();
  }
}
