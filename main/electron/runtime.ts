// Electron's npm package holds no runtime: it downloads one at first use, with no time limit of its own.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export function electronPackage(): string | undefined {
  try {
    return dirname(createRequire(import.meta.url).resolve('electron/package.json'));
  } catch {
    return undefined;
  }
}

/** The executable, if it is there. Importing the package would start a download instead. */
export function installedRuntime(folder: string): string | undefined {
  const pathFile = join(folder, 'path.txt');
  const name = existsSync(pathFile) ? readFileSync(pathFile, 'utf8') : 'electron';
  const override = process.env.ELECTRON_OVERRIDE_DIST_PATH;
  // path.txt is written last, so a runtime without it was not unpacked whole.
  if (!override && !existsSync(pathFile)) return undefined;
  const executable = join(override ?? join(folder, 'dist'), name);
  return existsSync(executable) ? executable : undefined;
}

export function hasDisplay(): boolean {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

function bytesUnder(folder: string): number {
  try {
    const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
    return names.reduce((sum, name) => sum + statSync(join(folder, name)).size, 0);
  } catch {
    return 0;
  }
}

/** Runs Electron's own installer, and gives up once it has written nothing for `patienceMs`. */
export async function downloadRuntime(folder: string, patienceMs: number): Promise<string | undefined> {
  const scratch = mkdtempSync(join(tmpdir(), 'coppice-electron-'));
  const installer = spawn(process.execPath, [join(folder, 'install.js')], {
    stdio: 'ignore',
    env: { ...process.env, TMPDIR: scratch, TMP: scratch, TEMP: scratch },
  });
  let written = 0;
  let lastProgress = performance.now();
  const watchdog = setInterval(() => {
    const now = bytesUnder(scratch) + bytesUnder(join(folder, 'dist'));
    if (now !== written) [written, lastProgress] = [now, performance.now()];
    else if (performance.now() - lastProgress > patienceMs) installer.kill('SIGKILL');
  }, patienceMs / 10);
  try {
    await once(installer, 'exit');
  } finally {
    clearInterval(watchdog);
    rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
  }
  return installedRuntime(folder);
}
