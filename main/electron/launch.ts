import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { packageRoot } from '../files/locations.ts';
import { serve, STOP_SIGNALS } from '../server/serve.ts';
import { downloadRuntime, electronPackage, hasDisplay, installedRuntime } from './runtime.ts';

const DOWNLOAD_PATIENCE_MS = 10_000;
/** An Electron that fails this soon never showed a window: a library or its sandbox is missing. */
const STARTUP_MS = 5000;

async function findRuntime(): Promise<string | undefined> {
  const folder = electronPackage();
  if (!folder) return undefined;
  const installed = installedRuntime(folder);
  if (installed) return installed;
  const notice = setTimeout(() => console.error('Downloading Electron (about 120 MB, once)…'), 3000);
  return downloadRuntime(folder, DOWNLOAD_PATIENCE_MS).finally(() => clearTimeout(notice));
}

/** Waits until Electron quits, and tells whether it started. */
async function runElectron(executable: string, workspace: string): Promise<boolean> {
  const started = performance.now();
  const electron = spawn(executable, [packageRoot()], {
    stdio: 'inherit',
    env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined, COPPICE_WORKSPACE: resolve(workspace) },
  });
  function quit(): void {
    electron.kill();
  }
  for (const signal of STOP_SIGNALS) process.on(signal, quit);
  const [code] = await once(electron, 'exit').catch(() => [1]);
  for (const signal of STOP_SIGNALS) process.off(signal, quit);
  if (code === 0 || electron.killed) return true;
  if (performance.now() - started < STARTUP_MS) return false;
  process.exitCode = 1;
  return true;
}

/** Runs the desktop app to its end, or says why it cannot. */
async function runDesktop(workspace: string): Promise<string | undefined> {
  if (!hasDisplay()) return 'Electron has no display here';
  const executable = await findRuntime();
  if (!executable) return "Electron's runtime is not available";
  return (await runElectron(executable, workspace)) ? undefined : 'Electron could not start';
}

/** Opens the app in Electron, or else in the browser. */
export async function launchApp({ workspace }: { workspace: string }): Promise<void> {
  const obstacle = await runDesktop(workspace);
  if (!obstacle) return;
  console.error(`${obstacle}, so Coppice opens in your browser at the address below. Ctrl-C stops it.`);
  await serve({ workspace, open: true });
}
