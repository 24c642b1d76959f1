import { test as base, expect } from '@playwright/test';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runCoppice, startServe } from '../serve-process.ts';

export { expect };

export interface App {
  /** A fresh folder for the test's own files. */
  folder: string;
  workspace: string;
  /** The server's address, token included. It changes with a restart. */
  url: string;
  /** Loads the app, at a route such as `#/parse` if given. */
  open(hash?: string): Promise<void>;
  /** Quits, starts a new server on the same workspace, and loads the app with no route. */
  restart(): Promise<void>;
  /** Runs the command line on the same workspace, and gives its output. */
  cli(...args: string[]): Promise<string>;
}

/** A workspace with the corpus `trees` and, given a model, the grammar `toy`. */
interface Prepared {
  trees: string;
  model?: string;
}

/** Each is made by the command line once, and copied for every test after. */
const workspaces = new Map<string, Buffer>();

async function prepare(workspace: string, folder: string, { trees, model }: Prepared) {
  const key = JSON.stringify([trees, model]);
  const made = workspaces.get(key);
  if (made) return writeFileSync(workspace, made);
  writeFileSync(join(folder, 'trees.mrg'), trees);
  await runCoppice(workspace, ['import', 'trees', join(folder, 'trees.mrg')]);
  if (model) await runCoppice(workspace, ['train', 'toy', '--corpus', 'trees', '--model', model]);
  workspaces.set(key, readFileSync(workspace));
}

/** `app` has opened `page` on a workspace of its own, empty unless `prepared`. `problems` must be empty when the test ends. */
export const test = base.extend<{ app: App; problems: string[]; prepared: Prepared | null }>({
  prepared: [null, { option: true }],

  problems: async ({ page }, use) => {
    const problems: string[] = [];
    page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
    page.on('pageerror', (error) => problems.push(error.stack ?? error.message));
    await page.addInitScript(() =>
      addEventListener('securitypolicyviolation', (event) =>
        console.error(`CSP violation: ${event.violatedDirective} blocked ${event.blockedURI}`),
      ),
    );
    await use(problems);
    expect(problems, 'console errors and CSP violations').toEqual([]);
  },

  app: [
    async ({ page, prepared, problems: _watching }, use) => {
      const folder = mkdtempSync(join(tmpdir(), 'coppice-e2e-'));
      const workspace = join(folder, 'workspace.sqlite');
      if (prepared) await prepare(workspace, folder, prepared);
      let server = await startServe(workspace);
      const quit = async () => {
        if (!page.isClosed()) await page.goto('about:blank');
        await server.stop();
      };
      const app: App = {
        folder,
        workspace,
        url: server.url,
        async open(hash = '') {
          await page.goto(app.url + hash);
        },
        async restart() {
          await quit();
          server = await startServe(workspace);
          app.url = server.url;
          await app.open();
        },
        cli: (...args) => runCoppice(workspace, args),
      };
      try {
        await app.open();
        await use(app);
      } finally {
        await quit();
        rmSync(folder, { recursive: true, force: true });
      }
    },
    { auto: true },
  ],
});
