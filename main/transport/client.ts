import { createBirpc, type BirpcReturn } from 'birpc';
import type { Api, Events } from '../api/api.ts';
import type { Channel } from './channel.ts';
import { decode, encode, MAX_MESSAGE_LENGTH, UPLOAD_TOO_LARGE, type WindowFunctions } from './messages.ts';

export interface ConnectionHandlers extends Events {
  status(state: 'connecting' | 'connected' | 'lost'): void;
}

type Calls = Record<string, (...args: unknown[]) => Promise<unknown>>;
type Remote = BirpcReturn<Calls, WindowFunctions, false>;

const FIRST_RETRY_MS = 100;
const LONGEST_RETRY_MS = 3000;

function remoteOver(channel: Channel, functions: WindowFunctions): Remote {
  return createBirpc<Calls, WindowFunctions, false>(functions, {
    post(text: string) {
      if (text.length > MAX_MESSAGE_LENGTH) throw new Error(UPLOAD_TOO_LARGE);
      channel.send(text);
    },
    on: (receive) => channel.listen(receive),
    serialize: encode,
    deserialize: decode,
    timeout: -1,
    proxify: false,
  });
}

/**
 * The engine's API over whatever `dial` opens, dialling again whenever the channel closes.
 * A call waits for the attempt under way. It is never sent twice, since the engine may have acted on it.
 */
export function connectApi(
  dial: () => Promise<Channel>,
  handlers: ConnectionHandlers,
  signal?: AbortSignal,
): Api {
  let attempt = Promise.withResolvers<Remote>();
  let everAttached = false;

  /** Lasts as long as one channel, and tells whether the engine answered on it. */
  async function converse(): Promise<boolean> {
    const channel = await dial();
    let attached = false;
    const remote: Remote = remoteOver(channel, {
      jobChanged: (job) => handlers.jobChanged(job),
      itemsChanged: () => handlers.itemsChanged(),
      attached() {
        const missedEvents = everAttached;
        attached = everAttached = true;
        attempt.resolve(remote);
        handlers.status('connected');
        if (missedEvents) handlers.itemsChanged();
      },
    });
    signal?.addEventListener('abort', channel.close);
    await channel.closed;
    signal?.removeEventListener('abort', channel.close);
    remote.$close(new Error('The engine stopped before it answered. Try again.'));
    return attached;
  }

  async function stayConnected(): Promise<void> {
    handlers.status('connecting');
    for (let delay = FIRST_RETRY_MS; !signal?.aborted; delay = Math.min(2 * delay, LONGEST_RETRY_MS)) {
      if (await converse().catch(() => false)) delay = FIRST_RETRY_MS;
      attempt.promise.catch(() => {});
      attempt.reject(new Error('The engine cannot be reached. If Coppice has been closed, start it again.'));
      attempt = Promise.withResolvers();
      handlers.status('lost');
      await new Promise((resolve) => setTimeout(resolve, delay));
    }
  }

  // Later, so that a handler may use the API that this function returns.
  queueMicrotask(stayConnected);

  return new Proxy({} as Api, {
    get(_, method) {
      if (typeof method !== 'string' || method === 'then') return undefined;
      return async (...args: unknown[]) => (await attempt.promise).$call(method, ...args);
    },
  });
}
