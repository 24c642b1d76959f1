import { contextBridge, ipcRenderer, webUtils } from 'electron';
import { ENGINE_LOST_MESSAGE, PORT_MESSAGE } from '../transport/messages.ts';
import { FILES_MESSAGE, type PageBridge } from '../api/desktop.ts';

const bridge: PageBridge = {
  requestPort: () => ipcRenderer.send(PORT_MESSAGE),
  onEngineLost: (listener) => void ipcRenderer.on(ENGINE_LOST_MESSAGE, () => listener()),
  onFilesOpened: (listener) => void ipcRenderer.on(FILES_MESSAGE, (_event, files) => listener(files)),
  pathOf: (file) => webUtils.getPathForFile(file),
};

contextBridge.exposeInMainWorld('coppice', bridge);

// A port cannot cross the context bridge, but `postMessage` carries it into the page's world.
ipcRenderer.on(PORT_MESSAGE, (event) => window.postMessage(PORT_MESSAGE, '*', event.ports));
