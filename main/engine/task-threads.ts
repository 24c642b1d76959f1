import type { RunTask } from '../../core/pcfg/training-tasks.ts';
import { explained, Thread } from './thread.ts';

/**
 * Runs `work`, whose tasks start in the order asked on up to `size` threads. The first failure, or a cancellation,
 * ends the work and all its threads. The tasks then stay unsettled, so `work` need not guard those it has yet to await.
 */
export async function withTaskThreads<T>(
  size: number,
  signal: AbortSignal | undefined,
  work: (run: RunTask) => Promise<T>,
): Promise<T> {
  signal?.throwIfAborted();
  const threads: Thread[] = [];
  const waiting: ((thread: Thread) => void)[] = [];
  const failure = Promise.withResolvers<never>();
  let ended = false;

  function dispatch(): void {
    while (!ended && waiting.length > 0) {
      const idle = threads.find((thread) => thread.load === 0);
      if (!idle && threads.length >= size) return;
      const thread = idle ?? new Thread();
      if (!idle) threads.push(thread);
      waiting.shift()?.(thread);
    }
  }
  function fail(error: unknown): void {
    ended = true;
    failure.reject(explained(error));
  }
  const run: RunTask = (name, input, progress) =>
    new Promise((resolve) => {
      waiting.push((thread) => {
        thread
          .call('task', { name, input }, (done) => ended || progress?.(done))
          .then((output) => {
            if (!ended) resolve(output as never);
            dispatch();
          })
          .catch(fail);
      });
      dispatch();
    });

  const cancel = (): void => fail(signal?.reason);
  signal?.addEventListener('abort', cancel);
  try {
    return await Promise.race([failure.promise, work(run)]);
  } finally {
    ended = true;
    signal?.removeEventListener('abort', cancel);
    await Promise.all(threads.map((thread) => thread.stop()));
  }
}
