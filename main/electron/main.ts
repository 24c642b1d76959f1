import {
  app,
  BrowserWindow,
  dialog,
  ipcMain,
  Menu,
  MessageChannelMain,
  utilityProcess,
  type MessagePortMain,
} from 'electron';
import { join, sep } from 'node:path';
import { defaultWorkspace } from '../files/locations.ts';
import { ENGINE_LOST_MESSAGE, PORT_MESSAGE } from '../transport/messages.ts';
import { Supervisor } from '../transport/supervisor.ts';
import { utilityEngine } from '../transport/utility.ts';
import { confineWindows, isOwnPage, openWindow, prepareSession } from './window.ts';

const IS_MAC = process.platform === 'darwin';

/** In a packaged app the engine runs wholly outside the archive, as its workers and SQLite must. */
const ENGINE_ENTRY = join(import.meta.dirname, 'engine-process.js').replace(
  `${sep}app.asar${sep}`,
  `${sep}app.asar.unpacked${sep}`,
);

function fail(message: string): void {
  dialog.showErrorBox('Coppice cannot continue', message);
  app.exit(1);
}

function superviseEngine(workspace: string): void {
  const supervisor = new Supervisor<MessagePortMain>({
    spawn: (events) =>
      utilityEngine(
        utilityProcess.fork(ENGINE_ENTRY, [workspace], { serviceName: 'Coppice engine' }),
        events,
      ),
    lost: () =>
      BrowserWindow.getAllWindows().forEach(({ webContents }) => webContents.send(ENGINE_LOST_MESSAGE)),
    failed: fail,
  });
  // The page asks when it loads, and again whenever it has lost the engine.
  ipcMain.on(PORT_MESSAGE, ({ senderFrame }) => {
    if (!senderFrame || !isOwnPage(senderFrame.url)) return;
    const { port1, port2 } = new MessageChannelMain();
    supervisor.attach(port1);
    senderFrame.postMessage(PORT_MESSAGE, null, [port2]);
  });
  app.once('will-quit', (event) => {
    event.preventDefault();
    void supervisor.stop().then(() => app.exit());
  });
}

function start(): void {
  prepareSession();
  superviseEngine(defaultWorkspace());
  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      ...(IS_MAC ? [{ role: 'appMenu' } as const] : []),
      { role: 'fileMenu' },
      { role: 'editMenu' },
      { role: 'viewMenu' },
      { role: 'windowMenu' },
    ]),
  );
  openWindow();
  app.on('activate', () => {
    if (BrowserWindow.getAllWindows().length === 0) openWindow();
  });
}

confineWindows();
app.on('window-all-closed', () => {
  if (!IS_MAC) app.quit();
});
// No top-level await: `ready` fires only after this module has been evaluated.
app
  .whenReady()
  .then(start)
  .catch((error: Error) => fail(error.message));
