import { extname, join } from 'node:path';
import { InputError } from '../../core/errors.ts';
import { folderHolding, packageRoot } from '../files/locations.ts';
import type { Channel } from '../transport/channel.ts';
import { forkEngine } from '../transport/forked.ts';
import { Supervisor } from '../transport/supervisor.ts';
import { openAssets } from './assets.ts';
import { startServer } from './http.ts';

export interface ServeOptions {
  readonly workspace: string;
  readonly port?: number;
  /** Whether to open the user's browser. */
  readonly open: boolean;
}

const ENGINE = join('main', 'server', `engine-process${extname(import.meta.filename)}`);
const ENGINE_ENTRY = join(folderHolding(ENGINE), ENGINE);
export const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

async function openBrowser(url: string): Promise<void> {
  try {
    const { default: open } = await import('open');
    await open(url);
  } catch {
    console.error('No browser could be started: open the address above in one.');
  }
}

/** Serves the app on loopback until a signal ends it. Its URL is the first line of standard output. */
export async function serve({ workspace, port = 0, open }: ServeOptions): Promise<void> {
  const assets = openAssets(process.env.COPPICE_RENDERER ?? join(packageRoot(), 'dist', 'renderer'));
  const ended = Promise.withResolvers<void>();
  const supervisor = new Supervisor<Channel>({
    spawn: (events) => forkEngine(ENGINE_ENTRY, [workspace], events),
    lost: () => console.error('The engine stopped, and is being restarted.'),
    failed: (message) => ended.reject(new InputError(message)),
  });
  function stop(): void {
    ended.resolve();
  }
  for (const signal of STOP_SIGNALS) process.on(signal, stop);
  try {
    if (!(await Promise.race([supervisor.ready.then(() => true), ended.promise]))) return;
    const server = await startServer({ port, assets, attach: (channel) => supervisor.attach(channel) });
    console.log(server.url);
    if (open) void openBrowser(server.url);
    await ended.promise.finally(() => server.close());
  } finally {
    await supervisor.stop();
    for (const signal of STOP_SIGNALS) process.off(signal, stop);
  }
}
