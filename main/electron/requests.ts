import { statSync } from 'node:fs';
import { basename, extname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { OpenedFile } from '../api/desktop.ts';

export const WORKSPACE_EXTENSIONS = ['coppice', 'sqlite'];

/** What a launch asks for. A second launch sends it to the first, so its paths are absolute. */
export interface OpenRequest {
  /** It is created if need be. */
  readonly workspace?: string;
  readonly paths: readonly string[];
}

/** The files on Electron's command line. Unless the app is packaged, the first operand is the app itself. */
export function pathsIn(argv: readonly string[], isPackaged: boolean): string[] {
  return (
    argv
      .slice(1)
      .filter((argument) => !argument.startsWith('-'))
      .slice(isPackaged ? 0 : 1)
      // Linux desktops may pass URLs.
      .map((argument) => (argument.startsWith('file:///') ? fileURLToPath(argument) : resolve(argument)))
  );
}

function sizeOfFile(path: string): number | undefined {
  try {
    const stats = statSync(path);
    return stats.isFile() ? stats.size : undefined;
  } catch {
    return undefined;
  }
}

/** Workspaces get a window, and other files are offered for import. */
export function sortPaths(paths: readonly string[]): {
  workspaces: string[];
  imports: OpenedFile[];
  missing: string[];
} {
  const sorted: ReturnType<typeof sortPaths> = { workspaces: [], imports: [], missing: [] };
  for (const path of paths) {
    const size = sizeOfFile(path);
    if (size === undefined) sorted.missing.push(path);
    else if (WORKSPACE_EXTENSIONS.includes(extname(path).slice(1).toLowerCase()))
      sorted.workspaces.push(path);
    else sorted.imports.push({ path, name: basename(path), size });
  }
  return sorted;
}
