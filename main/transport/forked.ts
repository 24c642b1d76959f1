// The engine as a child of a plain Node process. Node cannot pass a message port between processes,
// so every window's channel shares the child's one IPC line, under a number.
import { fork } from 'node:child_process';
import type { Channel } from './channel.ts';
import type { Parent, StartReport } from './host.ts';
import type { EngineProcess, ProcessEvents } from './supervisor.ts';

type Relayed = { type: 'text'; line: number; text: string } | { type: 'close'; line: number };
type Order = Relayed | { type: 'attach'; line: number } | { type: 'stop' };

/** The other process is gone, which its `exit` or `disconnect` event reports. */
function ignoreFailedSend(): void {}

export function forkEngine(entry: string, args: string[], events: ProcessEvents): EngineProcess<Channel> {
  const child = fork(entry, args, {
    execArgv: [],
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  });
  const channels = new Map<number, Channel>();
  let lines = 0;
  function send(order: Order): void {
    child.send(order, ignoreFailedSend);
  }
  child.on('message', (message: Relayed | StartReport) => {
    if (message.type === 'text') channels.get(message.line)?.send(message.text);
    else if (message.type === 'close') channels.get(message.line)?.close();
    else events.reported(message);
  });
  child.on('error', (error) => console.error(`The engine's process failed: ${error.message}`));
  child.once('close', () => {
    for (const channel of channels.values()) channel.close();
    events.exited();
  });
  return {
    attach(channel) {
      const line = ++lines;
      channels.set(line, channel);
      send({ type: 'attach', line });
      channel.listen((text) => send({ type: 'text', line, text }));
      void channel.closed.then(() => {
        channels.delete(line);
        send({ type: 'close', line });
      });
    },
    stop: () => send({ type: 'stop' }),
    kill: () => child.kill('SIGKILL'),
  };
}

/** The child's end of `forkEngine`. */
export function forkingParent(): Parent {
  const lines = new Map<number, { receive?(text: string): void; markClosed(): void }>();
  function send(message: Relayed | StartReport): void {
    process.send?.(message, ignoreFailedSend);
  }
  function openLine(line: number): Channel {
    const { promise: closed, resolve: markClosed } = Promise.withResolvers<void>();
    lines.set(line, { markClosed });
    void closed.then(() => lines.delete(line));
    return {
      closed,
      send: (text) => send({ type: 'text', line, text }),
      listen: (receive) => lines.set(line, { receive, markClosed }),
      close: () => send({ type: 'close', line }),
    };
  }
  return {
    report: send,
    listen({ attach, stop }) {
      process.on('message', (order: Order) => {
        if (order.type === 'text') lines.get(order.line)?.receive?.(order.text);
        else if (order.type === 'close') lines.get(order.line)?.markClosed();
        else if (order.type === 'attach') attach(openLine(order.line));
        else stop();
      });
      process.on('disconnect', stop);
      // Ctrl-C reaches the whole process group, and the parent decides what it means.
      process.on('SIGINT', () => {});
    },
  };
}
