import { existsSync, readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { InputError } from '../../core/errors.ts';

export interface Asset {
  readonly body: Uint8Array<ArrayBuffer>;
  readonly type: string;
}

/** Finds the asset at a URL's path. */
export type Assets = (path: string) => Promise<Asset | undefined>;

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
  '.wasm': 'application/wasm',
};

/** Headers for every response. Inline styles are allowed because plots carry their own; inline scripts are not. */
export function securityHeaders(socketOrigin?: string): Record<string, string> {
  return {
    'Content-Security-Policy': [
      "default-src 'none'",
      "script-src 'self'",
      "style-src 'self' 'unsafe-inline'",
      "img-src 'self' blob: data:",
      "font-src 'self' data:",
      socketOrigin ? `connect-src 'self' ${socketOrigin}` : "connect-src 'self'",
      "base-uri 'none'",
      "form-action 'none'",
      "frame-ancestors 'none'",
    ].join('; '),
    'Cross-Origin-Opener-Policy': 'same-origin',
    'Cross-Origin-Resource-Policy': 'same-origin',
    'Referrer-Policy': 'no-referrer',
    'X-Content-Type-Options': 'nosniff',
    'Cache-Control': 'no-store',
  };
}

/** A request only ever picks from the folder's listing, so no path can lead outside it. Links are not listed. */
export function openAssets(root: string): Assets {
  if (!existsSync(join(root, 'index.html'))) {
    throw new InputError('the app has not been built: run “npm run build”', { file: root });
  }
  const files = new Map([['/', join(root, 'index.html')]]);
  const folders = [{ folder: root, path: '' }];
  for (const { folder, path } of folders) {
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      const inner = { folder: join(folder, entry.name), path: `${path}/${encodeURI(entry.name)}` };
      if (entry.isDirectory()) folders.push(inner);
      else if (entry.isFile()) files.set(inner.path, inner.folder);
    }
  }
  return async (path) => {
    const file = files.get(path);
    if (file === undefined) return undefined;
    const body = await readFile(file).catch(() => undefined);
    return body && { body, type: TYPES[extname(file)] ?? 'application/octet-stream' };
  };
}
