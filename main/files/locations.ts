import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import envPaths from 'env-paths';
import manifest from '../../package.json' with { type: 'json' };

export const VERSION: string = manifest.version;

export function defaultWorkspace(): string {
  const chosen = process.env.COPPICE_WORKSPACE;
  return chosen ? resolve(chosen) : join(envPaths('coppice', { suffix: '' }).data, 'workspace.sqlite');
}

/** The nearest folder above this code that holds `path`. The build moves code into chunks, so depth varies. */
export function folderHolding(path: string): string {
  for (let folder = import.meta.dirname; ; folder = dirname(folder)) {
    if (existsSync(join(folder, path))) return folder;
    if (folder === dirname(folder)) throw new Error(`This installation of Coppice lacks ${path}`);
  }
}

export function packageRoot(): string {
  return folderHolding('corpora');
}
