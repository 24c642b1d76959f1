import { app, BrowserWindow, nativeTheme, protocol, session } from 'electron';
import { join } from 'node:path';
import { openAssets, securityHeaders } from '../server/assets.ts';

const SCHEME = 'coppice';
const PAGE = `${SCHEME}://app/`;
/** Lets “Copy” buttons work. It reads nothing. */
const ONLY_PERMISSION = 'clipboard-sanitized-write';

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

export function openWindow(): void {
  const window = new BrowserWindow({
    width: 1360,
    height: 860,
    minWidth: 1100,
    minHeight: 700,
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
  void window.loadURL(PAGE);
}
