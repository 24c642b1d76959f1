import { extname } from 'node:path';
import { app, dialog, Menu } from 'electron';
import { defaultWorkspace } from '../files/locations.ts';
import { recall, remember, withRecent } from './memory.ts';
import { type MenuActions, menuTemplate } from './menu.ts';
import { type OpenRequest, pathsIn, sortPaths, WORKSPACE_EXTENSIONS } from './requests.ts';
import { confineWindows, memoryFile, prepareSession } from './window.ts';
import { frontWorkspace, offerImport, showWorkspace, stopEngines } from './workspaces.ts';

const IS_MAC = process.platform === 'darwin';
const FILTERS = [{ name: 'Coppice workspace', extensions: WORKSPACE_EXTENSIONS }];

const ACTIONS: MenuActions = {
  async newWorkspace() {
    const { canceled, filePath } = await dialog.showSaveDialog({
      defaultPath: 'Untitled.coppice',
      filters: FILTERS,
    });
    // Linux's dialog adds no extension, and without one the file would not open as a workspace.
    if (!canceled) show(extname(filePath) === '' ? `${filePath}.coppice` : filePath);
  },
  async chooseWorkspace() {
    const filters = [...FILTERS, { name: 'All files', extensions: ['*'] }];
    const { filePaths } = await dialog.showOpenDialog({ properties: ['openFile'], filters });
    filePaths.forEach(show);
  },
  openRecent(workspace) {
    const { missing } = sortPaths([workspace]);
    if (missing.length > 0) reportMissing(missing);
    else show(workspace);
  },
  clearRecent: () => setRecent([]),
  async chooseImports() {
    const { canceled, filePaths } = await dialog.showOpenDialog({
      properties: ['openFile', 'multiSelections'],
    });
    if (!canceled) carryOut({ paths: filePaths });
  },
};

function setMenu(recent: string[]): void {
  Menu.setApplicationMenu(Menu.buildFromTemplate(menuTemplate(IS_MAC, recent, ACTIONS)));
}

function setRecent(recent: string[]): void {
  remember(memoryFile(), { recent });
  setMenu(recent);
}

function show(workspace: string): void {
  showWorkspace(workspace, () => setRecent(withRecent(recall(memoryFile()).recent, workspace)));
}

function reportMissing(paths: string[]): void {
  dialog.showErrorBox('Coppice cannot open this', paths.map((path) => `No file is at ${path}`).join('\n'));
}

function carryOut({ workspace, paths }: OpenRequest): void {
  const { workspaces, imports, missing } = sortPaths(paths);
  const target = workspaces.pop() ?? workspace ?? frontWorkspace() ?? defaultWorkspace();
  [...workspaces, target].forEach(show);
  if (imports.length > 0) void offerImport(target, imports);
  if (missing.length > 0) reportMissing(missing);
}

function run(first: OpenRequest): void {
  let started = false;
  // macOS names each file in an event of its own, and may do so before `ready`.
  const waiting: string[] = [];
  app.on('open-file', (event, path) => {
    event.preventDefault();
    if (waiting.push(path) === 1 && started) setImmediate(() => carryOut({ paths: waiting.splice(0) }));
  });
  app.on('window-all-closed', () => {
    if (!IS_MAC) app.quit();
  });
  app.once('will-quit', (event) => {
    event.preventDefault();
    void stopEngines().then(() => app.exit());
  });
  confineWindows();
  // No top-level await: `ready` fires only after this module has been evaluated.
  app
    .whenReady()
    .then(() => {
      prepareSession();
      setMenu(recall(memoryFile()).recent);
      carryOut({ ...first, paths: [...first.paths, ...waiting.splice(0)] });
      started = true;
      app.on('activate', () => carryOut({ paths: [] }));
      // Chromium reorders the arguments that it passes on, so the request travels beside them.
      app.on('second-instance', (_event, _argv, _folder, request) =>
        carryOut((request as OpenRequest | null) ?? { paths: [] }),
      );
    })
    .catch((error: Error) => {
      dialog.showErrorBox('Coppice cannot start', error.message);
      app.exit(1);
    });
}

const request: OpenRequest = {
  ...(process.env.COPPICE_WORKSPACE ? { workspace: defaultWorkspace() } : {}),
  paths: pathsIn(process.argv, app.isPackaged),
};
if (app.requestSingleInstanceLock({ ...request })) run(request);
else app.quit();
