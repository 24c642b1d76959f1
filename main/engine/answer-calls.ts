import { parentPort } from 'node:worker_threads';
import { InputError } from '../../core/errors.ts';
import type { Reply, Request, WorkerCalls } from './worker-calls.ts';

type Calls = Partial<Record<keyof WorkerCalls, (input: never, progress: (done: number) => void) => unknown>>;

function reply(message: Reply): void {
  parentPort?.postMessage(message);
}

/** Any fault but the user's ends the thread, because its memory can no longer be trusted. */
async function answer(calls: Calls, { id, name, input }: Request): Promise<void> {
  try {
    reply({ id, output: await calls[name]!(input as never, (progress) => reply({ id, progress })) });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    reply({ id, problem: error.problem });
  }
}

/** Makes this worker thread answer its `Thread`, one call after another. */
export function answerCalls(calls: Calls): void {
  let answered = Promise.resolve();
  parentPort?.on('message', (request: Request) => {
    answered = answered.then(() => answer(calls, request));
  });
}
