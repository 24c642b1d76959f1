#!/usr/bin/env node
import { existsSync } from 'node:fs';
import module from 'node:module';
import { fileURLToPath } from 'node:url';
import { endWithLauncher, findNode, handOver } from './runtime.js';

const entry = new URL('../dist/main/cli/main.js', import.meta.url);
if (!existsSync(entry)) {
  const root = fileURLToPath(new URL('..', import.meta.url));
  console.error(`Coppice has not been built. Run “npm install” in ${root}`);
  process.exit(1);
}

endWithLauncher();
module.enableCompileCache?.();
// The SQLite binding crashes on Node 20.
const node = findNode(22, 12);
if (node === process.execPath) await import(entry.href);
else handOver(node, [...process.execArgv, fileURLToPath(import.meta.url), ...process.argv.slice(2)]);
