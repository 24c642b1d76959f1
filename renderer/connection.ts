import type { Api, Source } from '../main/api/api.ts';
import type { OpenedFile, PageBridge } from '../main/api/desktop.ts';
import { portChannel, socketChannel, type Channel } from '../main/transport/channel.ts';
import { connectApi, type ConnectionHandlers } from '../main/transport/client.ts';
import {
  MAX_UPLOAD_BYTES,
  PORT_MESSAGE,
  SOCKET_PATH,
  TOKEN_PARAMETER,
  UPLOAD_TOO_LARGE,
  type DesktopBridge,
} from '../main/transport/messages.ts';

declare global {
  interface Window {
    /** Present only under Electron. */
    readonly coppice?: PageBridge;
  }
}

function socketDialler(): () => Promise<Channel> {
  const token = new URLSearchParams(location.search).get(TOKEN_PARAMETER) ?? '';
  const url = `ws://${location.host}${SOCKET_PATH}?${new URLSearchParams({ [TOKEN_PARAMETER]: token })}`;
  return async () => socketChannel(new WebSocket(url));
}

function portDialler(desktop: DesktopBridge): () => Promise<Channel> {
  let channel: Channel | undefined;
  let deliver: ((channel: Channel) => void) | undefined;
  desktop.onEngineLost(() => channel?.close());
  window.addEventListener('message', (event) => {
    if (event.source !== window || event.data !== PORT_MESSAGE) return;
    channel = portChannel(event.ports[0]);
    deliver?.(channel);
  });
  return () =>
    new Promise((resolve) => {
      deliver = resolve;
      desktop.requestPort();
    });
}

const openedPaths = new WeakMap<File, string>();

/** Files that the shell opens arrive as a drop. Only the engine reads them, so the page's are empty. */
function dropFiles(files: OpenedFile[]): void {
  const dataTransfer = new DataTransfer();
  for (const { path, name, size } of files) {
    const file = Object.defineProperty(new File([], name), 'size', { value: size });
    openedPaths.set(file, path);
    dataTransfer.items.add(file);
  }
  window.dispatchEvent(new DragEvent('drop', { dataTransfer }));
}

/** The engine's API. A rejected call has the user's message in `error.message`. */
export function connect(handlers: ConnectionHandlers): Api {
  window.coppice?.onFilesOpened(dropFiles);
  return connectApi(window.coppice ? portDialler(window.coppice) : socketDialler(), handlers);
}

function base64Of(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(',', 2)[1] ?? '');
    reader.onerror = () =>
      reject(new Error(`${file.name}: cannot be read. Is it a folder, or has it moved?`));
    reader.readAsDataURL(file.slice());
  });
}

/** A file's path under Electron, where the engine can read it. In a browser, its bytes. */
export async function sourceOf(file: File, name: string): Promise<Source> {
  const path = openedPaths.get(file) ?? window.coppice?.pathOf(file);
  if (path) return { name, path };
  if (file.size > MAX_UPLOAD_BYTES) throw new Error(`${file.name}: ${UPLOAD_TOO_LARGE}`);
  return { name, base64: await base64Of(file) };
}
