// The main process, run against a stand-in for the parts of Electron that it calls.
import { EventEmitter } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setImmediate as settle } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { placeWindow, recall, withRecent } from '../../../main/electron/memory.ts';

const SCREEN = { x: 0, y: 0, width: 1920, height: 1080 };
const { argv } = process;
let folder;

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'coppice-'));
  vi.stubEnv('COPPICE_WORKSPACE', join(folder, 'first.sqlite'));
});

afterEach(() => {
  process.argv = argv;
  rmSync(folder, { recursive: true });
});

function file(name, text = '') {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

function emitter(members) {
  return Object.assign(new EventEmitter(), members);
}

async function launch({ args = [], isFirst = true, beforeReady = () => {} } = {}) {
  const [windows, engines, ready] = [[], [], Promise.withResolvers()];
  class BrowserWindow extends EventEmitter {
    static getAllWindows = () => windows.filter((window) => !window.isDestroyed());
    webContents = emitter({ ipc: new EventEmitter(), send: vi.fn() });
    focus = vi.fn();
    maximize = vi.fn();
    loadURL = async () => {};
    isMinimized = () => false;
    isDestroyed = () => false;
    constructor(options) {
      super();
      windows.push(Object.assign(this, { options }));
    }
    destroy() {
      this.isDestroyed = () => true;
      this.emit('closed');
    }
  }
  const app = emitter({
    isPackaged: true,
    getPath: () => folder,
    whenReady: () => ready.promise,
    requestSingleInstanceLock: vi.fn(() => isFirst),
    quit: vi.fn(),
    exit: vi.fn(),
  });
  const dialog = { showErrorBox: vi.fn() };
  let menu;
  function fork(_entry, [workspace]) {
    const engine = emitter({
      workspace,
      postMessage: vi.fn((order) => order === 'stop' && engine.emit('exit')),
    });
    engines.push(engine);
    return engine;
  }
  vi.resetModules();
  vi.doMock('../../../main/server/assets.ts', () => ({ openAssets() {} }));
  vi.doMock('electron', () => ({
    app,
    dialog,
    BrowserWindow,
    Menu: { buildFromTemplate: (template) => template, setApplicationMenu: (built) => (menu = built) },
    MessageChannelMain: class {
      port1 = 'engine end';
      port2 = 'page end';
    },
    nativeTheme: {},
    protocol: { registerSchemesAsPrivileged() {}, handle() {} },
    screen: { getPrimaryDisplay: () => ({ workArea: SCREEN }), getAllDisplays: () => [{ workArea: SCREEN }] },
    session: { defaultSession: new Proxy({}, { get: () => () => {} }) },
    utilityProcess: { fork },
  }));
  process.argv = ['coppice', ...args];
  await import('../../../main/electron/main.ts');
  beforeReady(app);
  ready.resolve();
  await settle();
  const recent = () =>
    menu
      .find(({ label }) => label === '&File')
      .submenu.find(({ label }) => label === 'Open Recent')
      .submenu.slice(0, -2);
  return { app, dialog, windows, engines, recent };
}

test('a second launch hands its request over and quits', async () => {
  const path = file('two words.mrg');
  const { app, windows } = await launch({ isFirst: false, args: ['--flag', pathToFileURL(path).href] });
  expect(app.requestSingleInstanceLock).toHaveBeenCalledWith({
    workspace: join(folder, 'first.sqlite'),
    paths: [path],
  });
  expect(app.quit).toHaveBeenCalled();
  expect(windows).toEqual([]);
});

test('each workspace has one window, whose port leads to its own engine', async () => {
  const { app, windows, engines } = await launch();
  const request = { paths: [file('other.coppice')] };
  app.emit('second-instance', {}, [], '', request);
  app.emit('second-instance', {}, [], '', request);
  expect(engines.map(({ workspace }) => workspace)).toEqual([join(folder, 'first.sqlite'), ...request.paths]);
  expect(windows[1].focus).toHaveBeenCalledOnce();

  for (const engine of engines) engine.emit('message', { type: 'ready' });
  windows[1].webContents.ipc.emit('coppice:port', {
    senderFrame: { url: 'coppice://app/', postMessage() {} },
  });
  windows[1].destroy();
  expect(engines.map(({ postMessage }) => postMessage.mock.calls)).toEqual([
    [],
    [['attach', ['engine end']], ['stop']],
  ]);
});

test('files named before the app is ready are offered once the page has loaded', async () => {
  const [a, b] = [file('a.mrg', '(S a)'), file('b.mrg')];
  const { windows } = await launch({
    args: [a],
    beforeReady: (app) => app.emit('open-file', { preventDefault() {} }, b),
  });
  const [{ webContents }] = windows;
  expect(webContents.send).not.toHaveBeenCalled();
  webContents.emit('did-finish-load');
  await settle();
  expect(webContents.send).toHaveBeenCalledWith('coppice:files', [
    { path: a, name: 'a.mrg', size: 5 },
    { path: b, name: 'b.mrg', size: 0 },
  ]);
});

test('a refused workspace closes its own window, and is not listed as recent', async () => {
  const { app, dialog, windows, engines, recent } = await launch();
  app.emit('second-instance', {}, [], '', { paths: [file('bad.coppice')] });
  engines[0].emit('message', { type: 'ready' });
  engines[1].emit('message', { type: 'refused', message: 'not a workspace' });
  await settle();
  expect(dialog.showErrorBox.mock.calls).toEqual([['Coppice cannot use bad.coppice', 'not a workspace']]);
  expect(windows.map((window) => window.isDestroyed())).toEqual([false, true]);
  expect(app.exit).not.toHaveBeenCalled();
  expect(recent().map(({ label }) => label)).toEqual([join(folder, 'first.sqlite')]);
});

test('the next launch has the window’s place and the recent workspaces, and makes no lost one anew', async () => {
  const bounds = { x: 40, y: 50, width: 1200, height: 800 };
  const path = file('kept.coppice');
  const first = await launch({ args: [path] });
  first.engines[0].emit('message', { type: 'ready' });
  await settle();
  Object.assign(first.windows[0], { getNormalBounds: () => bounds, isMaximized: () => true }).emit('close');

  const { windows, dialog, recent } = await launch();
  expect(windows[0].options).toMatchObject(bounds);
  expect(windows[0].maximize).toHaveBeenCalled();
  recent()[0].click();
  expect(windows).toHaveLength(2);
  windows[1].destroy();
  rmSync(path);
  recent()[0].click();
  expect(windows).toHaveLength(2);
  expect(dialog.showErrorBox).toHaveBeenCalledWith(expect.any(String), `No file is at ${path}`);
});

test('a window comes back onto a screen that is still there', () => {
  const saved = { x: 1800, y: -20, width: 1200, height: 1400 };
  expect(placeWindow(saved, [SCREEN])).toEqual({ x: 720, y: 0, width: 1200, height: 1080 });
  expect(placeWindow(saved, [SCREEN, { ...SCREEN, x: 1920 }]).x).toBe(1920);
  expect(placeWindow({ ...saved, x: 2000 }, [SCREEN])).toEqual({ width: 1360, height: 860 });
});

test('the first window fits a small laptop', () => {
  const laptop = { x: 0, y: 0, width: 1280, height: 728 };
  expect(placeWindow(undefined, [laptop])).toEqual({ width: 1280, height: 728 });
});

test('damaged memory is forgotten, and ten workspaces are kept, each once', () => {
  expect(recall(file('cut.json', '{"recent": ['))).toEqual({ recent: [], maximized: false });
  expect(recall(file('odd.json', '{"recent": ["a"], "bounds": 3}'))).toEqual({
    recent: ['a'],
    maximized: false,
  });
  expect(withRecent([...'abcdefghijk'], 'c').join('')).toBe('cabdefghij');
});
