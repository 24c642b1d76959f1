import type { Events } from '../api/api.ts';

/** The engine speaks first: `attached` tells the window that calls will now be answered. */
export interface WindowFunctions extends Events {
  attached(): void;
}

/** How much a browser can send in one call. Its base64 stays well inside V8's longest string, of 512 MB. */
export const MAX_UPLOAD_BYTES = 256 * 2 ** 20;
export const MAX_MESSAGE_LENGTH = Math.ceil((MAX_UPLOAD_BYTES * 4) / 3) + 2 ** 20;
export const UPLOAD_TOO_LARGE = `A browser can send at most ${MAX_UPLOAD_BYTES / 2 ** 20} MB at once. Use “coppice import” for more.`;

/** The path of the server's WebSocket, and the query parameter that holds the token. */
export const SOCKET_PATH = '/engine';
export const TOKEN_PARAMETER = 'token';

/** What Electron's preload gives the page as `window.coppice`. */
export interface DesktopBridge {
  /** The port arrives in a `message` event whose data is `PORT_MESSAGE`. */
  requestPort(): void;
  onEngineLost(listener: () => void): void;
  /** Empty for a file that is not on disk. */
  pathOf(file: File): string;
}

export const PORT_MESSAGE = 'coppice:port';
export const ENGINE_LOST_MESSAGE = 'coppice:engine-lost';

/** A birpc message. `e` is the error of a failed call, of which only the text travels. */
interface Message {
  readonly e?: unknown;
}

export function encode(message: Message): string {
  return JSON.stringify(message.e instanceof Error ? { ...message, e: message.e.message } : message);
}

export function decode(text: string): Message {
  const message: unknown = JSON.parse(text);
  if (typeof message !== 'object' || message === null) throw new TypeError('A message must be a JSON object');
  return 'e' in message ? { ...message, e: new Error(String(message.e)) } : message;
}
