import type { MenuItemConstructorOptions as Item } from 'electron';

export interface MenuActions {
  newWorkspace(): void;
  chooseWorkspace(): void;
  openRecent(workspace: string): void;
  clearRecent(): void;
  chooseImports(): void;
}

const SEPARATOR: Item = { type: 'separator' };

function recentItems(recent: readonly string[], actions: MenuActions): Item[] {
  return [
    // A single ampersand would mark the next letter as the item's key.
    ...recent.map((path) => ({ label: path.replaceAll('&', '&&'), click: () => actions.openRecent(path) })),
    SEPARATOR,
    { label: 'Clear Recent', enabled: recent.length > 0, click: () => actions.clearRecent() },
  ];
}

export function menuTemplate(isMac: boolean, recent: readonly string[], actions: MenuActions): Item[] {
  const file: Item[] = [
    { label: 'New Workspace…', accelerator: 'CmdOrCtrl+Shift+N', click: () => actions.newWorkspace() },
    { label: 'Open Workspace…', accelerator: 'CmdOrCtrl+Shift+O', click: () => actions.chooseWorkspace() },
    { label: 'Open Recent', submenu: recentItems(recent, actions) },
    SEPARATOR,
    { label: 'Import Files…', accelerator: 'CmdOrCtrl+O', click: () => actions.chooseImports() },
    SEPARATOR,
    { role: isMac ? 'close' : 'quit' },
  ];
  const menus: Item[] = [
    { label: '&File', submenu: file },
    { role: 'editMenu' },
    { role: 'viewMenu' },
    { role: 'windowMenu' },
  ];
  return isMac
    ? [{ role: 'appMenu' }, ...menus]
    : [...menus, { label: '&Help', submenu: [{ role: 'about' }] }];
}
