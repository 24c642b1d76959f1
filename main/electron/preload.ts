import { contextBridge, ipcRenderer, webUtils } from 'electron';
import { ENGINE_LOST_MESSAGE, PORT_MESSAGE, type DesktopBridge } from '../transport/messages.ts';

const bridge: DesktopBridge = {
  requestPort: () => ipcRenderer.send(PORT_MESSAGE),
  onEngineLost: (listener) => void ipcRenderer.on(ENGINE_LOST_MESSAGE, () => listener()),
  pathOf: (file) => webUtils.getPathForFile(file),
};

contextBridge.exposeInMainWorld('coppice', bridge);

// A port cannot cross the context bridge, but `postMessage` carries it into the page's world.
ipcRenderer.on(PORT_MESSAGE, (event) => window.postMessage(PORT_MESSAGE, '*', event.ports));
