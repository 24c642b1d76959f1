import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

/** The built app; or, with COPPICE_RENDERER, the sources with the renderer built there. */
export const ENTRY = fileURLToPath(
  new URL(process.env.COPPICE_RENDERER ? '../main/cli/main.ts' : '../bin/coppice.js', import.meta.url),
);

const environment = (workspace: string) => ({ ...process.env, COPPICE_WORKSPACE: workspace });

export async function runCoppice(workspace: string, args: string[]) {
  const options = { env: environment(workspace), maxBuffer: Infinity };
  return (await promisify(execFile)(process.execPath, [ENTRY, ...args], options)).stdout;
}

/** Starts `coppice serve` and waits for its URL. `stop` gives the exit code. */
export async function startServe(workspace: string) {
  const child = spawn(process.execPath, [ENTRY, 'serve', '--no-open'], {
    env: environment(workspace),
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit').then(([code]) => code);
  const url = await new Promise<string>((resolve, reject) => {
    createInterface(child.stdout).once('line', resolve);
    exited.then(
      (code) => reject(new Error(`coppice serve ended with ${code} before it printed a URL`)),
      reject,
    );
  });
  return {
    url,
    stop() {
      child.kill();
      return exited;
    },
  };
}
