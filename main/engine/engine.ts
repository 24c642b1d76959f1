import { availableParallelism } from 'node:os';
import { InputError } from '../../core/errors.ts';
import type { Api, Events } from '../api/api.ts';
import { checkInput } from '../api/inputs.ts';
import { sweepDrafts } from '../store/draft.ts';
import { createHandlers } from './handlers.ts';
import { Jobs } from './jobs.ts';
import { Lists } from './lists.ts';
import { explained } from './thread.ts';
import { TypedParsers } from './typed-parsers.ts';
import { Workspace } from './workspace.ts';

/** SQLite tells no connection of another's writes, so the list of items is looked at this often. */
const POLL_MS = 400;

export interface Engine {
  /** Validates its input, and rejects with an InputError for the user's faults. */
  readonly api: Api;
  /** Gives the function that ends the subscription. */
  subscribe(events: Events): () => void;
  /** Cancels the jobs and stops the threads. */
  close(): Promise<void>;
}

/** Throws an InputError when the file cannot serve as a workspace. */
export function openEngine(options: { workspace: string; jobs?: number }): Engine {
  const workspace = new Workspace(options.workspace);
  sweepDrafts(workspace.store);

  const subscribers = new Set<Events>();
  function tell(send: (events: Events) => void): void {
    for (const events of subscribers) {
      try {
        send(events);
      } catch {
        // A window that has gone must not fail the job that it was hearing of.
      }
    }
  }

  let known = JSON.stringify(workspace.items());
  function noticeChanges(): void {
    try {
      const previous = known;
      known = JSON.stringify(workspace.items());
      if (known !== previous) tell((events) => events.itemsChanged());
    } catch (error) {
      // The next call that the user makes reports a file that can no longer be read.
      if (!(error instanceof InputError)) throw error;
    }
  }
  const poll = setInterval(noticeChanges, POLL_MS).unref();

  const closing = new AbortController();
  const jobs = new Jobs((job) => {
    if (job.state === 'done') noticeChanges();
    tell((events) => events.jobChanged(job));
  });
  const typed = new TypedParsers(workspace.store);
  const lists = new Lists(workspace, typed, closing.signal);
  const threads = options.jobs ?? availableParallelism();
  let saves: Promise<unknown> = Promise.resolve();
  function inOrder<T>(work: () => T | Promise<T>): Promise<T> {
    const done = saves.then(work);
    saves = done.catch(() => {});
    return done;
  }
  const closers: (() => Promise<void>)[] = [];
  const onClose = (close: () => Promise<void>): void => void closers.push(close);
  const handlers = createHandlers({
    workspace,
    threads,
    jobs,
    lists,
    typed,
    inOrder,
    noticeChanges,
    onClose,
  });

  const calls = Object.entries(handlers as Record<string, (input: never) => unknown>).map(
    ([name, handle]) => [
      name,
      async (input: unknown): Promise<unknown> => {
        closing.signal.throwIfAborted();
        try {
          return await handle(checkInput(name as keyof Api, input) as never);
        } catch (error) {
          // Closing stops the threads and the store under calls that are still at work.
          closing.signal.throwIfAborted();
          throw explained(error);
        }
      },
    ],
  );

  return {
    api: Object.fromEntries(calls) as Api,
    subscribe(events) {
      subscribers.add(events);
      return () => void subscribers.delete(events);
    },
    async close() {
      closing.abort(new InputError('the engine has closed'));
      clearInterval(poll);
      await Promise.all([jobs.close(), typed.close(), saves, ...closers.map((close) => close())]);
      await workspace.close();
    },
  };
}
