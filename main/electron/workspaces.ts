// Each open workspace has one window and one engine, which end together.
import {
  app,
  type BrowserWindow,
  dialog,
  MessageChannelMain,
  type MessagePortMain,
  utilityProcess,
} from 'electron';
import { basename, join, sep } from 'node:path';
import { ENGINE_LOST_MESSAGE, PORT_MESSAGE } from '../transport/messages.ts';
import { Supervisor } from '../transport/supervisor.ts';
import { utilityEngine } from '../transport/utility.ts';
import { FILES_MESSAGE, type OpenedFile } from '../api/desktop.ts';
import { isOwnPage, openWindow } from './window.ts';

/** In a packaged app the engine runs wholly outside the archive, as its workers and SQLite must. */
const ENGINE_ENTRY = join(import.meta.dirname, 'engine-process.js').replace(
  `${sep}app.asar${sep}`,
  `${sep}app.asar.unpacked${sep}`,
);

interface OpenWorkspace {
  readonly window: BrowserWindow;
  readonly loaded: Promise<void>;
}

/** The one that was last in front comes last. */
const open = new Map<string, OpenWorkspace>();
const engines = new Set<Supervisor<MessagePortMain>>();

export function frontWorkspace(): string | undefined {
  return [...open.keys()].at(-1);
}

function startEngine(path: string, window: BrowserWindow): Supervisor<MessagePortMain> {
  const engine = new Supervisor<MessagePortMain>({
    spawn: (events) =>
      utilityEngine(utilityProcess.fork(ENGINE_ENTRY, [path], { serviceName: 'Coppice engine' }), events),
    lost: () => window.webContents.send(ENGINE_LOST_MESSAGE),
    failed(message) {
      dialog.showErrorBox(`Coppice cannot use ${basename(path)}`, message);
      if (window.isDestroyed()) return;
      if (open.size === 1) app.exit(1);
      else window.destroy();
    },
  });
  engines.add(engine);
  // The page asks when it loads, and again whenever it has lost the engine.
  window.webContents.ipc.on(PORT_MESSAGE, ({ senderFrame }) => {
    if (!senderFrame || !isOwnPage(senderFrame.url)) return;
    const { port1, port2 } = new MessageChannelMain();
    engine.attach(port1);
    senderFrame.postMessage(PORT_MESSAGE, null, [port2]);
  });
  window.once('closed', () => void engine.stop().then(() => engines.delete(engine)));
  return engine;
}

/** Brings its window to the front, or opens one. `opened` is called once the file has proved a workspace. */
export function showWorkspace(path: string, opened: (path: string) => void): void {
  const shown = open.get(path)?.window;
  if (shown?.isMinimized()) shown.restore();
  if (shown) return shown.focus();

  const window = openWindow(basename(path));
  const loaded = new Promise<void>((resolve) => window.webContents.once('did-finish-load', () => resolve()));
  const entry = { window, loaded };
  open.set(path, entry);
  window.on('focus', () => open.delete(path) && open.set(path, entry));
  window.once('closed', () => open.delete(path));
  void startEngine(path, window).ready.then(() => opened(path));
}

export async function offerImport(workspace: string, files: OpenedFile[]): Promise<void> {
  const entry = open.get(workspace);
  await entry?.loaded;
  if (entry && !entry.window.isDestroyed()) entry.window.webContents.send(FILES_MESSAGE, files);
}

export async function stopEngines(): Promise<void> {
  await Promise.all([...engines].map((engine) => engine.stop()));
}
