import { app, BrowserWindow, nativeTheme, protocol, screen, session } from 'electron';
import { join } from 'node:path';
import { openAssets, securityHeaders } from '../server/assets.ts';
import { placeWindow, recall, remember, SMALLEST } from './memory.ts';

const SCHEME = 'coppice';
const PAGE = `${SCHEME}://app/`;
/** Lets “Copy” buttons work. It reads nothing. */
const ONLY_PERMISSION = 'clipboard-sanitized-write';
const CASCADE = 28;

export function isOwnPage(url: string): boolean {
  return url.startsWith(PAGE);
}

/** Call this before the app is ready. */
export function confineWindows(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
  app.on('web-contents-created', (_event, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.on('will-attach-webview', (event) => event.preventDefault());
    // Routes are changes of the hash, which do not come here. A reload by the page does.
    contents.on('will-navigate', (event) => {
      if (event.url.split('#')[0] !== PAGE) event.preventDefault();
    });
  });
}

/** The page has a scheme of its own, because `file:` would let it read the disk and has no headers. */
export function prepareSession(): void {
  const assets = openAssets(join(import.meta.dirname, '..', '..', 'renderer'));
  protocol.handle(SCHEME, async ({ url }) => {
    const asset = isOwnPage(url) ? await assets(new URL(url).pathname) : undefined;
    if (!asset) return new Response(null, { status: 404 });
    return new Response(asset.body, { headers: { ...securityHeaders(), 'Content-Type': asset.type } });
  });
  const { defaultSession } = session;
  defaultSession.setPermissionRequestHandler((_contents, permission, answer) =>
    answer(permission === ONLY_PERMISSION),
  );
  defaultSession.setPermissionCheckHandler((_contents, permission) => permission === ONLY_PERMISSION);
  // The spell checker would download its dictionaries.
  defaultSession.setSpellCheckerEnabled(false);
}

export function memoryFile(): string {
  return join(app.getPath('userData'), 'desktop.json');
}

/** It opens where the last window closed, and a step aside for each that is open. */
export function openWindow(workspaceName: string): BrowserWindow {
  const { bounds, maximized } = recall(memoryFile());
  const step = CASCADE * BrowserWindow.getAllWindows().length;
  const screens = [screen.getPrimaryDisplay(), ...screen.getAllDisplays()].map(({ workArea }) => workArea);
  const window = new BrowserWindow({
    ...placeWindow(bounds && { ...bounds, x: bounds.x + step, y: bounds.y + step }, screens),
    minWidth: SMALLEST.width,
    minHeight: SMALLEST.height,
    title: app.name,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#151816' : '#ffffff',
    webPreferences: {
      preload: join(import.meta.dirname, 'preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  if (maximized) window.maximize();
  window.on('close', () =>
    remember(memoryFile(), { bounds: window.getNormalBounds(), maximized: window.isMaximized() }),
  );
  window.on('page-title-updated', (event, title) => {
    event.preventDefault();
    window.setTitle(`${title} (${workspaceName})`);
  });
  // Loading is cut short when the window closes first.
  window.loadURL(PAGE).catch((error: Error) => console.error(error.message));
  return window;
}
