/** A two-way line of text messages: a message port under Electron, a WebSocket in a browser. */
export interface Channel {
  /** Does nothing once the channel has closed. */
  send(text: string): void;
  /** Starts delivery. Call it once. */
  listen(receive: (text: string) => void): void;
  close(): void;
  /** Settles when either end has closed. */
  readonly closed: Promise<void>;
}

/** What message ports and WebSockets have in common. */
interface Endpoint {
  addEventListener(type: 'message' | 'close', listener: (event: object) => void): void;
  close(): void;
}

export interface Port extends Endpoint {
  postMessage(text: string): void;
  start(): void;
}

export interface Socket extends Endpoint {
  send(text: string): void;
}

function channelOver(endpoint: Endpoint, send: (text: string) => void, start?: () => void): Channel {
  const { promise: closed, resolve } = Promise.withResolvers<void>();
  let open = true;
  function markClosed(): void {
    open = false;
    resolve();
  }
  endpoint.addEventListener('close', markClosed);
  return {
    closed,
    send(text) {
      if (open) send(text);
    },
    listen(receive) {
      endpoint.addEventListener('message', (event) => {
        if ('data' in event && typeof event.data === 'string') receive(event.data);
      });
      start?.();
    },
    close() {
      markClosed();
      endpoint.close();
    },
  };
}

export function portChannel(port: Port): Channel {
  return channelOver(
    port,
    (text) => port.postMessage(text),
    () => port.start(),
  );
}

export function socketChannel(socket: Socket): Channel {
  return channelOver(socket, (text) => socket.send(text));
}
