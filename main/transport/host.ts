import { createBirpc } from 'birpc';
import { InputError } from '../../core/errors.ts';
import type { Api, Events } from '../api/api.ts';
import type { Channel } from './channel.ts';
import { decode, encode, type WindowFunctions } from './messages.ts';

export interface HostedEngine {
  readonly api: Api;
  subscribe(events: Events): () => void;
  close(): Promise<void>;
}

/** What the engine's process tells its supervisor, once. */
export type StartReport = { readonly type: 'ready' } | { readonly type: 'refused'; readonly message: string };

/** The supervisor, as the engine's process sees it. */
export interface Parent {
  report(report: StartReport): void;
  listen(orders: { attach(channel: Channel): void; stop(): void }): void;
}

/** The user's message for an error. Anything but bad input is our fault, so its stack is logged. */
function explain(error: unknown): string {
  if (error instanceof InputError) return error.message;
  console.error(error);
  return `Coppice met an internal error: ${error instanceof Error ? error.message : String(error)}`;
}

/** Answers calls and sends events on one channel, until it closes. */
export function exposeEngine(engine: HostedEngine, channel: Channel): void {
  const window = createBirpc<WindowFunctions, Api, false>(engine.api, {
    post: (text: string) => channel.send(text),
    on: (receive) => channel.listen(receive),
    serialize: encode,
    deserialize: decode,
    proxify: false,
    resolver: (name, method) =>
      typeof name === 'string' && Object.hasOwn(engine.api, name)
        ? async (input: unknown) => {
            try {
              return await method.call(engine.api, input);
            } catch (error) {
              throw new Error(explain(error), { cause: error });
            }
          }
        : undefined,
    // A message that cannot be read ends its channel; a result that cannot be written fails its call.
    onGeneralError(_error, method) {
      if (method === undefined) channel.close();
      return true;
    },
  });
  const unsubscribe = engine.subscribe({
    jobChanged: (job) => void window.$callEvent('jobChanged', job),
    itemsChanged: () => void window.$callEvent('itemsChanged'),
  });
  void channel.closed.then(unsubscribe);
  void window.$callEvent('attached');
}

/** The life of the engine's process. After a refusal it waits to be stopped, so that the report arrives. */
export function hostEngine(parent: Parent, open: () => HostedEngine): void {
  let engine: HostedEngine | undefined;
  let closing: Promise<void> | undefined;
  parent.listen({
    attach: (channel) => (engine && !closing ? exposeEngine(engine, channel) : channel.close()),
    stop() {
      closing ??= Promise.resolve(engine?.close()).then(() => process.exit(0));
    },
  });
  try {
    engine = open();
    parent.report({ type: 'ready' });
  } catch (error) {
    parent.report({ type: 'refused', message: explain(error) });
  }
}
